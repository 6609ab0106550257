import { problems, type Problem } from '../diagnostics/catalogue'
import { shownTexts, type Texts } from '../app/source/texts'
import type { Gap } from '../app/routes/own-route'
import { parametersOf, parsePattern } from '../routes/paths/patterns'
import type { AddressBook } from './address-book'
import type { KnownRoute } from './known-routes'
import type { FoundLink } from './links/link-reader'

/** Unset for a sound link. */
export type Verdict = { problem: Problem } | { gap: Gap } | undefined

const namesIn = (path: string): string[] => parametersOf(parsePattern(path)).map(({ name }) => name)

/** Decides on each link. */
export class Judge {
  private readonly addresses = new Map<string, Verdict>()
  private readonly names = new Map<string, Verdict>()
  private readonly gapsByPrefix = new Map<string, Gap>()
  /** For each page, the parameters of the routes that show it. */
  private readonly parametersAt = new Map<string, Set<string>>()
  /** For each parameter, how many routes have it. */
  private readonly holders = new Map<string, number>()
  private readonly namesGap?: Gap

  constructor(
    private readonly book: AddressBook,
    routes: KnownRoute[],
    gaps: Gap[],
    /** The files that another component imports. */
    embedded: Set<string>,
  ) {
    this.namesGap = gaps.find(({ hasNames }) => hasNames)
    for (const gap of [...gaps].reverse())
      if (gap.prefix !== undefined) this.gapsByPrefix.set(gap.prefix.toLowerCase(), gap)
    const unplaced = new Set<string>()
    for (const { paths, shows } of routes) {
      const names = new Set(paths.flatMap((path) => (path.includes(':') ? namesIn(path) : [])))
      for (const name of names) this.holders.set(name, (this.holders.get(name) ?? 0) + 1)
      for (const file of shows) {
        if (!paths[0]?.startsWith('/')) unplaced.add(file)
        if (!this.parametersAt.has(file)) this.parametersAt.set(file, new Set())
        for (const name of names) this.parametersAt.get(file)!.add(name)
      }
    }
    for (const file of [...unplaced, ...embedded]) this.parametersAt.delete(file)
  }

  address(texts: Texts, computesIds = false): Verdict {
    const key = [computesIds, ...texts].join('\0')
    if (!this.addresses.has(key))
      this.addresses.set(key, this.book.has(texts, computesIds) ? undefined : this.unknownAddress(texts))
    return this.addresses.get(key)
  }

  name(name: string, params: string[] | undefined, { within }: FoundLink): Verdict {
    const routes = this.book.byName.get(name)
    if (!routes && !this.names.has(name))
      this.names.set(
        name,
        this.namesGap ? { gap: this.namesGap } : { problem: problems.deadName(name, this.book.nearestName(name)) },
      )
    if (!routes || !params) return this.names.get(name)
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
    const current = within === undefined ? undefined : this.parametersAt.get(within)
    if (current) return missing.filter((name) => !current.has(name))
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
