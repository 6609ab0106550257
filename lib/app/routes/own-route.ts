import type { Place } from '../source/located-code'
import type { Texts } from '../source/texts'

/** Where a link or a redirect leads, as far as its source shows. */
export type Target =
  /** `computesIds`: no computed part of it holds a slash. */
  | { address: Texts; computesIds?: boolean }
  /** `params` lists those that the link gives. Unset: they are computed, or come from elsewhere. */
  | { name: string; params?: string[] }
  /** Why it cannot be judged, and its text. `relative` is an address that the page's own route may complete. */
  | { reason: string; text: string; relative?: Texts }

export interface Link extends Place {
  target: Target
}

/** A record that the app writes. */
export interface OwnRoute {
  source: Place
  /** As written, and then the aliases. */
  paths: Texts[]
  name?: string
  /** The files of its components, by view. For one from a package, the request. */
  views: Record<string, string>
  redirects: Link[]
  /** The `redirect` as written, where that is plain data. */
  plainRedirect?: unknown
  /** Its options for matching, such as `strict`. */
  matching: Record<string, unknown>
  /** Of its `meta`, the layout and the middleware. */
  meta: Record<string, unknown>
  children: OwnRoute[]
  /** Whether it has a list of children, even an empty one, or `addRoute` may give it some. */
  isParent?: boolean
  /** Whether the generated pages are among its children. */
  holdsPages?: boolean
  isInLayouts?: boolean
  /** Set where it is sure to be in a router's first table or at one marker, in this order: a number for that list. */
  table?: number
  /** The source does not show its parent. */
  isLoose?: boolean
}

/** A place where the app makes routes that cannot be read. */
export interface Gap extends Place {
  /** What their addresses start with. Unset: they take no further address. */
  prefix?: string
  hasNames: boolean
}

export interface OwnRoutes {
  routes: OwnRoute[]
  gaps: Gap[]
  /** The files that make a router. */
  routerFiles: string[]
  /** Among the top records, the place of the generated pages, where the source shows it. */
  pagesAt?: number
}

export const MATCHING = ['strict', 'sensitive', 'end', 'caseSensitive', 'pathToRegexpOptions']
