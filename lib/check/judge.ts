import { posix } from 'node:path'
import { problems, type Problem } from '../diagnostics/catalogue'
import { shownTexts, type Texts } from '../app/source/texts'
import type { Gap } from '../app/routes/own-route'
import { addTo, cached } from '../maps'
import { parametersOf, parsePattern } from '../routes/paths/patterns'
import type { AddressBook } from './address-book'
import type { KnownRoute } from './known-routes'
import type { FoundLink } from './links/link-reader'

/** Unset for a sound link. */
export type Verdict = { problem: Problem } | { gap: Gap } | undefined

const namesIn = (path: string): string[] =>
  path.includes(':') ? parametersOf(parsePattern(path)).map(({ name }) => name) : []

/** Decides on each link. */
export class Judge {
  private readonly addresses = new Map<string, Verdict>()
  private readonly names = new Map<string, Problem>()
  private readonly gapsByPrefix = new Map<string, Gap>()
  /** For each page, the paths of the routes that show it. */
  private readonly pathsAt = new Map<string, string[]>()
  /** For each parameter and each path, how many routes have it. */
  private readonly holders = new Map<string, number>()
  private readonly namesGap?: Gap

  constructor(
    private readonly book: AddressBook,
    routes: KnownRoute[],
    gaps: Gap[],
    /** The files that another component imports. */
    embedded: string[],
  ) {
    this.namesGap = gaps.find(({ hasNames }) => hasNames)
    for (const gap of [...gaps].reverse())
      if (gap.prefix !== undefined) this.gapsByPrefix.set(gap.prefix.toLowerCase(), gap)
    const unplaced = [...embedded]
    for (const { paths, shows } of routes) {
      for (const name of new Set([...paths, ...paths.flatMap(namesIn)]))
        this.holders.set(name, (this.holders.get(name) ?? 0) + 1)
      if (!paths[0]?.startsWith('/')) unplaced.push(...shows)
      for (const file of shows) addTo(this.pathsAt, file, ...paths)
    }
    for (const file of unplaced) this.pathsAt.delete(file)
  }

  /** Completes a relative address, where its page is seen at one path with a fixed number of segments. */
  complete([start, ...rest]: Texts, { within }: FoundLink): Texts | undefined {
    const [base, other] = this.pathsAt.get(within ?? '') ?? []
    // Router 3 gives a child at its parent's path a slash at the end when it is reached by name.
    const isFixed = base && !other && !/[?*+(\\]/.test(base) && this.holders.get(base) === 1
    if (!isFixed || this.gapsByPrefix.size) return undefined
    const [, path, tail] = /^([^?#]*)([^]*)$/.exec(start)!
    const folder = base.replace(/[^/]*$/, '').replace(/:\w+/g, '\0')
    return [...(posix.join(folder, path) + tail).split('\0'), ...rest]
  }

  address(texts: Texts, computesIds = false): Verdict {
    const key = [computesIds, ...texts].join('\0')
    const judged = (): Verdict => (this.book.has(texts, computesIds) ? undefined : this.unknownAddress(texts))
    return cached(this.addresses, key, judged)
  }

  name(name: string, params: string[] | undefined, { within }: FoundLink): Verdict {
    const routes = this.book.byName.get(name)
    if (!routes && this.namesGap) return { gap: this.namesGap }
    if (!routes)
      return { problem: cached(this.names, name, () => problems.deadName(name, this.book.nearestName(name))) }
    if (!params) return undefined
    const lacking = routes.map(({ paths: [path = ''] }) => this.lackedBy(path, params, within))
    if (!lacking.every((each) => each.length)) return undefined
    // A route that cannot be read may show the same page, with that parameter.
    const gap = this.gapsByPrefix.get('')
    const quoted = lacking[0].map((each) => `"${each}"`)
    return gap ? { gap } : { problem: problems.missingParameters(name, routes[0].paths[0], quoted) }
  }

  /** Every router fills a link's missing parameters from the current route. */
  private lackedBy(path: string, given: string[], within: string | undefined): string[] {
    const all = parametersOf(parsePattern(path))
    const missing = all.filter(({ name, optional }) => !optional && !given.includes(name)).map(({ name }) => name)
    const current = within === undefined ? undefined : this.pathsAt.get(within)
    if (current) return missing.filter((name) => !current.some((each) => namesIn(each).includes(name)))
    // From anywhere else it may inherit, unless only the target has the parameter, and the link gives another in its place.
    const givesOther = given.some((name) => !all.some((each) => each.name === name))
    return givesOther ? missing.filter((name) => this.holders.get(name) === 1) : []
  }

  private unknownAddress(texts: Texts): Verdict {
    const start = texts[0].toLowerCase()
    let gap: Gap | undefined
    for (let end = 0; !gap && end <= start.length; end++) gap = this.gapsByPrefix.get(start.slice(0, end))
    if (texts.length > 1) gap ??= [...this.gapsByPrefix].find(([prefix]) => prefix.startsWith(start))?.[1]
    return gap ? { gap } : { problem: problems.deadAddress(shownTexts(texts), this.book.nearestPath(texts)) }
  }
}
