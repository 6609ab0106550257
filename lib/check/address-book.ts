import type { Texts } from '../app/source/texts'
import { addTo } from '../maps'
import { OverlapIndex } from '../routes/paths/overlap-index'
import { isUnmatchable } from '../routes/paths/path-syntax'
import { isStatic, parsePattern, type Segment } from '../routes/paths/patterns'
import type { KnownRoute } from './known-routes'
import { Nearest } from '../nearest'
import { takersOf, pathPartOf } from './partial-address'

/** Makes the test of whether one record takes an address, with the project's own router. */
export type MatcherFactory = (record: { path: string }) => (address: string) => boolean

interface Entry {
  path: string
  segments: Segment[]
  route: KnownRoute
  /** It lies below a parent that is not known, and so may end any address. */
  isTail: boolean
  takes?(address: string): boolean
}

export const TOP_CATCH_ALL = /^\/?(?:\*|:\w+\(\.+[*+]\)[*+?]?)\/?$/
const ANY_REST = parsePattern('/*')

const segmentsOf = (address: string): Segment[] =>
  address
    .split('/')
    .filter(Boolean)
    .map((text) => [text])

/** Router 3 takes a `*` or a group anywhere. From its segment on, the path stands for any rest. */
function segmentsOfPath(path: string): Segment[] {
  const masked = path.replace(/\\.|:\w+(?:\((?:\\.|[^\\)])*\))?[?+*]?/g, (token) => 'x'.repeat(token.length))
  const wild = masked.search(/[(*]/)
  return parsePattern(wild < 0 ? path : `${path.slice(0, masked.lastIndexOf('/', wild))}/*`)
}

/** Routers compare an address as it comes, and people write links in either form. */
const formsOf = (typed: string): string[] => [...new Set([typed, typed.replace(/[^!-~\p{Cs}]+|["<>`{}]/gu, encodeURI)])]

/**
 * An index of the app's routes by address and name. A real router tries every route for each link, which is too slow
 * for thousands of links.
 */
export class AddressBook {
  readonly byName = new Map<string, KnownRoute[]>()
  private readonly entries: Entry[] = []
  private readonly index = new OverlapIndex<Entry>()
  private readonly tails = new OverlapIndex<Entry>()
  private byEnd?: OverlapIndex<Entry>
  private paths?: Nearest
  private names?: Nearest

  constructor(
    routes: KnownRoute[],
    private readonly matcherFor: MatcherFactory,
  ) {
    for (const route of routes) {
      if (route.name !== undefined) addTo(this.byName, route.name, route)
      for (const given of route.paths) {
        if (!given || TOP_CATCH_ALL.test(given) || isUnmatchable(given)) continue
        const isTail = !given.startsWith('/')
        const path = isTail ? `/${given}` : given
        const segments = segmentsOfPath(path)
        const entry = { path, segments, route, isTail }
        this.entries.push(entry)
        ;(isTail ? this.tails : this.index).add(segments, entry)
      }
    }
  }

  /** Whether a route could take the address, other than a catch-all at the top. */
  has(address: Texts, computesIds: boolean): boolean {
    const texts = pathPartOf(address)
    if (texts.length > 1) return this.mayHave(texts, computesIds)
    const endsOf = (form: string): string[] =>
      form.split('/').map((_, at, parts) => `/${parts.slice(at + 1).join('/')}`)
    return formsOf(texts[0]).some(
      (form) =>
        this.index.some(segmentsOf(form), (entry) => this.takes(entry, form)) ||
        endsOf(form).some((end) => this.tails.some(segmentsOf(end), (entry) => this.takes(entry, end))),
    )
  }

  /** Returns the first route that matches a fixed path and passes the test. */
  takerOf(path: string, test: (route: KnownRoute) => boolean): KnownRoute | undefined {
    let found: KnownRoute | undefined
    this.index.some(
      segmentsOf(path),
      (entry) => test(entry.route) && this.takes(entry, path) && !!(found = entry.route),
    )
    return found
  }

  nearestPath(address: Texts): string | undefined {
    const parts = pathPartOf(address).join('\0').split('/')
    // A parameter would take whatever stands in its place.
    const filled = (path: string): string =>
      path
        .split('/')
        .map((part, at) => (part[0] === ':' && parts[at]) || part)
        .join('/')
    this.paths ??= new Nearest(this.entries.filter(({ isTail }) => !isTail).map(({ path }) => path))
    return this.paths.to(parts.join('/'), filled)
  }

  nearestName(name: string): string | undefined {
    return (this.names ??= new Nearest(this.byName.keys())).to(name)
  }

  /** Looks from the end of the address that is better known. */
  private mayHave(texts: Texts, computesIds: boolean): boolean {
    const [start, end] = [texts[0].replace(/[^/]*$/, ''), texts[texts.length - 1].replace(/^[^/]*/, '')]
    const test = takersOf(texts, computesIds)
    if (end.length <= start.length)
      return (
        formsOf(start).some((form) => this.index.some([...segmentsOf(form), ...ANY_REST], test)) ||
        this.tails.some(ANY_REST, test)
      )
    if (!this.byEnd) {
      this.byEnd = new OverlapIndex()
      for (const entry of this.entries)
        this.byEnd.add([...[...entry.segments].reverse(), ...(entry.isTail ? ANY_REST : [])], entry)
    }
    return formsOf(end).some((form) => this.byEnd!.some([...segmentsOf(form).reverse(), ...ANY_REST], test))
  }

  private takes(entry: Entry, address: string): boolean {
    if (entry.path === address && isStatic(address)) return true
    entry.takes ??= this.matcherFor({ ...entry.route.matching, path: entry.path })
    return entry.takes(address)
  }
}
