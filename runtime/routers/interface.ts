// The operations that the runtime needs from a router, and that differ between Router 3 and Routers 4 and 5.
import type { LiveRecord, RouteLocation, RouteRecord } from '../public-types.js'

/** Nothing to go on, `false` to stay, or another location. */
export type Verdict = void | false | string | object
export type Guard = (to: RouteLocation, from: RouteLocation) => Promise<Verdict> | Verdict
export type Hook = 'beforeEach' | 'beforeResolve'

export interface Shared {
  options: { routes?: readonly RouteRecord[] }
  getRoutes(): LiveRecord[]
  addRoute(route: RouteRecord): unknown
  replace(to: object | string): Promise<unknown>
}

export interface RouterAccess {
  /** The routes that the router was created with, or last given as a whole. */
  configured: readonly RouteRecord[]
  /** Set where the router cannot list its records: the end of a sentence that says so. */
  obstacle?: string
  records(): LiveRecord[]
  /** The parents of records that the app added one by one. It may empty the table, where it can be set again. */
  parentsOf(records: LiveRecord[]): Map<LiveRecord, LiveRecord | undefined>
  /** Unset until the first navigation has ended. */
  current(): RouteLocation | undefined
  /** A relative location starts at `base`. */
  match(address: string | object, base?: RouteLocation): RouteLocation
  /** As `match`. Unset where no route takes the location. */
  find(location: object): RouteLocation | undefined
  /** For a location with a name. Later routers fail the navigation by themselves, where Router 3 shows a blank page. */
  knowsName(location: object): boolean
  add(route: RouteRecord): void
  /** Passes each route that the app adds from now on through `map`. Gives the function that ends this. */
  mapAddedRoutes(map: (route: RouteRecord) => RouteRecord): () => void
  /** Unset where the router can only be given a whole new table. */
  remove?(name: string): void
  setRoutes(routes: readonly RouteRecord[]): void
  /** Resolves the current address again. */
  refresh(): Promise<void>
  /** Where `refresh` has cancelled a navigation that passes the test, has it start again. */
  resumeCancelled(test: (to: RouteLocation) => boolean): void
  /** Replaces the current address. A failure reaches `router.onError`. */
  leaveFor(to: object | string): void
  guard(hook: Hook, guard: Guard): () => void
  /** Writes a final `*` in the router's syntax. */
  wildcard(path: string): string
}
