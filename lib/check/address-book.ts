import { OverlapIndex } from '../routes/paths/overlap-index'
import { isUnmatchable } from '../routes/paths/path-syntax'
import { isStatic, parsePattern, type Segment } from '../routes/paths/patterns'
import type { KnownRoute } from './hand-written'

/** Makes the test of whether one record takes an address, with the project's own router. */
export type MatcherFactory = (record: { path: string }) => (address: string) => boolean

interface Entry {
  path: string
  route: KnownRoute
  takes?(address: string): boolean
}

const TOP_CATCH_ALL = /^\/?(?:\*|:\w+\(\.+[*+]\)[*+?]?)\/?$/

const segmentsOf = (address: string): Segment[] =>
  address
    .split('/')
    .filter(Boolean)
    .map((text) => [text])

/** The app's routes, for looking up addresses and names. A router tries every route, which many links could not afford. */
export class AddressBook {
  readonly byName = new Map<string, KnownRoute>()
  private readonly entries: Entry[] = []
  private readonly orphans: Entry[] = []
  private readonly index = new OverlapIndex<Entry>()

  constructor(
    routes: KnownRoute[],
    private readonly matcherFor: MatcherFactory,
  ) {
    for (const route of routes) {
      if (route.name !== undefined && !this.byName.has(route.name)) this.byName.set(route.name, route)
      for (const path of route.paths) {
        if (TOP_CATCH_ALL.test(path) || isUnmatchable(path)) continue
        const entry = { path: path.startsWith('/') ? path : `/${path}`, route }
        if (path.startsWith('/')) this.entries.push(entry)
        // Below a parent that is not known, it may end any address.
        else if (path) this.orphans.push(entry)
        if (path) this.index.add(parsePattern(entry.path), entry)
      }
    }
  }

  /** Whether a route takes the address, other than a catch-all at the top. */
  has(address: string): boolean {
    const [typed] = address.split(/[?#]/)
    // Routers compare an address as it comes, and people write links in either form.
    const forms = new Set([typed, typed.replace(/[^!-~\p{Cs}]+|["<>`{}]/gu, encodeURI)])
    return [...forms].some((form) => {
      const tails = (): string[] => form.split('/').map((_, at, parts) => `/${parts.slice(at + 1).join('/')}`)
      return (
        this.index.some(segmentsOf(form), (entry) => this.takes(entry, form)) ||
        this.orphans.some((entry) => tails().some((tail) => this.takes(entry, tail)))
      )
    })
  }

  nearestPath(address: string): string | undefined {
    const parts = address.split(/[?#]/)[0].split('/')
    // A parameter would take whatever stands in its place.
    const filled = (path: string): string =>
      path
        .split('/')
        .map((part, at) => (part[0] === ':' && parts[at]) || part)
        .join('/')
    return nearest(
      parts.join('/'),
      this.entries.map(({ path }) => path),
      filled,
    )
  }

  nearestName(name: string): string | undefined {
    return nearest(name, [...this.byName.keys()], (each) => each)
  }

  private takes(entry: Entry, address: string): boolean {
    if (entry.path === address && isStatic(address)) return true
    entry.takes ??= this.matcherFor({ ...entry.route.matching, path: entry.path })
    return entry.takes(address)
  }
}

function nearest(wanted: string, choices: string[], formOf: (choice: string) => string): string | undefined {
  const { distance } = require('fastest-levenshtein') as typeof import('fastest-levenshtein')
  let [best, least] = [undefined as string | undefined, Infinity]
  for (const choice of choices) {
    // Of two that are as near, the one with fewer parameters says more.
    const score = distance(wanted, formOf(choice)) + choice.split(':').length * 1.5
    if (score < least) [best, least] = [choice, score]
  }
  return best
}
