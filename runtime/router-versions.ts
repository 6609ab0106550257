// Everything in which Router 3 differs from Routers 4 and 5.
import { stateOf } from './state.js'
import type { LiveRecord, RouteLocation, RouteRecord, Router } from './types.js'

/** Nothing to go on, `false` to stay, or another location. */
export type Verdict = void | false | string | object
type Guard = (to: RouteLocation, from: RouteLocation) => Promise<Verdict> | void
type Hook = 'beforeEach' | 'beforeResolve'
type Next = (outcome: unknown) => void

interface Shared {
  options: { routes?: readonly RouteRecord[] }
  getRoutes(): LiveRecord[]
  addRoute(route: RouteRecord): unknown
  replace(to: object | string): Promise<unknown>
}

interface History3 {
  current: RouteLocation
  /** The latest navigation, until it succeeds. */
  pending: RouteLocation | null
  transitionTo(address: string, onComplete: () => void, onAbort: (error: unknown) => void): void
}

interface Router3
  extends Shared, Record<Hook, (guard: (to: RouteLocation, from: RouteLocation, next: Next) => void) => () => void> {
  constructor: (new (options: object) => Router3) & { START_LOCATION: RouteLocation }
  matcher: unknown
  history: History3
  currentRoute: RouteLocation
  match(address: string | object): RouteLocation
}

interface Router4 extends Shared, Record<Hook, (guard: Guard) => () => void> {
  currentRoute: { value: RouteLocation }
  resolve(to: object | string): RouteLocation
  removeRoute(name: string | symbol): void
  clearRoutes?(): void
  push(to: string): Promise<unknown>
  afterEach(hook: (to: RouteLocation, from: RouteLocation, failure?: { type?: number }) => void): void
}

export interface RouterAccess {
  /** The routes that the router was created with, or last given as a whole. */
  configured: readonly RouteRecord[]
  records(): LiveRecord[]
  /** The parents of records that the app added one by one. It may empty the table, where it can be set again. */
  parentsOf(records: LiveRecord[]): Map<LiveRecord, LiveRecord | undefined>
  /** Unset until the first navigation has ended. */
  current(): RouteLocation | undefined
  match(address: string): RouteLocation
  /** For a location with a name. Later routers fail the navigation by themselves, where Router 3 shows a blank page. */
  knowsName(location: object): boolean
  add(route: RouteRecord): void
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

/**
 * A view of the history on which a navigation does not cancel the one that is under way. Router 3 does not tell
 * whether that one is still alive, so it cannot be started again. It cancels this one if it ends first.
 */
function besidePending(history: History3): History3 {
  const { current, pending } = history
  let own: unknown
  const passedOn = (method: string): PropertyDescriptor => ({
    value: (...values: unknown[]) =>
      (history as unknown as Record<string, (...all: unknown[]) => void>)[method](...values),
  })
  return Object.create(history, {
    pending: {
      get: () => (history.current === current && history.pending === pending ? own : null),
      set: (route) => (own = route),
    },
    updateRoute: passedOn('updateRoute'),
    push: passedOn('push'),
    replace: passedOn('replace'),
  }) as History3
}

function accessRouter3(router: Router3): RouterAccess {
  const current = (): RouteLocation | undefined =>
    router.currentRoute === router.constructor.START_LOCATION ? undefined : router.currentRoute
  return {
    configured: router.options.routes ?? [],
    records: () => router.getRoutes(),
    parentsOf: (records) => new Map(records.map((record) => [record, record.parent])),
    current,
    match: (address) => router.match(address),
    knowsName: (location) => router.match(location).matched.length > 0,
    add: (route) => void router.addRoute(route),
    setRoutes(routes) {
      // It cannot remove a route, so it takes over the matcher of a new router that is never started.
      router.matcher = new router.constructor({ ...router.options, routes, mode: 'abstract', fallback: false }).matcher
      router.options = { ...router.options, routes }
    },
    refresh() {
      const route = current()
      if (!route) return Promise.resolve()
      const { history } = router
      const refreshed = history.pending
        ? new Promise<void>((resolve, reject) => besidePending(history).transitionTo(route.fullPath, resolve, reject))
        : router.replace({ path: route.fullPath })
      return refreshed.then(
        () => {},
        (error: { _isRouter?: boolean }) => {
          // It rejects for a redirect or an unchanged route too.
          if (!error?._isRouter) throw error
        },
      )
    },
    resumeCancelled() {},
    leaveFor: (to) => void router.replace(to).catch(() => {}),
    guard: (hook, guard) =>
      router[hook]((to, from, next) => {
        const outcome = guard(to, from)
        // It takes anything but an Error for an address.
        if (outcome) outcome.then(next, (error) => next(error instanceof Error ? error : new Error(String(error))))
        else next(undefined)
      }),
    wildcard: (path) => path,
  }
}

/** `NavigationFailureType.cancelled`. */
const CANCELLED = 8

/**
 * Only a named record can be given a child. An unnamed child cannot be looked up, but it goes when its
 * parent is removed, so the named records are removed from the inside out.
 */
function findParents(router: Router4, records: LiveRecord[]): Map<LiveRecord, LiveRecord | undefined> {
  function chainOf({ name, path }: LiveRecord): LiveRecord[] {
    const params: Record<string, string> = {}
    for (const parameter of path.match(/:\w+/g) ?? []) params[parameter.slice(1)] = '0'
    return router.resolve({ name, params }).matched
  }
  const parents = new Map(records.map((record) => [record, record.name ? chainOf(record).slice(-2, -1)[0] : undefined]))
  let unnamed = records.filter(({ name }) => !name)
  const named = unnamed.length ? router.getRoutes().filter(({ name, aliasOf }) => name && !aliasOf) : []
  for (const chain of named.map(chainOf).sort((a, b) => b.length - a.length)) {
    const parent = chain[chain.length - 1]
    router.removeRoute(parent.name!)
    const left = router.getRoutes()
    for (const record of unnamed) if (left.indexOf(record) < 0) parents.set(record, parent)
    unnamed = unnamed.filter((record) => !parents.get(record))
  }
  return parents
}

function accessRouter4(router: Router4): RouterAccess {
  const state = stateOf(router)
  // The location before the first navigation is the only one with no `href`.
  const current = (): RouteLocation | undefined =>
    'href' in router.currentRoute.value ? router.currentRoute.value : undefined
  return {
    configured: router.options.routes ?? [],
    records: () => router.getRoutes(),
    parentsOf: (records) => findParents(router, records),
    current,
    match: (address) => router.resolve(address),
    knowsName: () => true,
    add: (route) => void router.addRoute(route),
    remove: (name) => router.removeRoute(name),
    setRoutes(routes) {
      if (router.clearRoutes) router.clearRoutes()
      else {
        if (router.getRoutes().some((record) => !record.name)) {
          throw new Error(
            '[vue-registration] Vue Router before 4.4 cannot remove unnamed routes. Upgrade it, or name every route.',
          )
        }
        for (const { name } of router.getRoutes())
          if (router.getRoutes().some((left) => left.name === name)) router.removeRoute(name!)
      }
      for (const route of routes) router.addRoute(route)
      router.options = { ...router.options, routes }
    },
    refresh() {
      const route = current()
      if (!route) return Promise.resolve()
      state.refreshed = route.fullPath
      return router.replace({ path: route.path, query: route.query, hash: route.hash, force: true }).then(() => {})
    },
    resumeCancelled(test) {
      router.beforeEach((to) => void (to.fullPath !== state.refreshed && !test(to) && (state.refreshed = undefined)))
      router.afterEach((to, from, failure) => {
        const isOurDoing =
          failure?.type === CANCELLED && from.fullPath === state.refreshed && to.fullPath !== from.fullPath
        // A failure reaches router.onError.
        if (isOurDoing && test(to)) router.push(to.fullPath).catch(() => {})
      })
    },
    leaveFor: (to) => void router.replace(to).catch(() => {}),
    guard: (hook, guard) => router[hook](guard),
    wildcard: (path) => path.replace(/(^|\/)\*$/, '/:pathMatch(.*)*'),
  }
}

export function access(router: Router): RouterAccess {
  return 'removeRoute' in router
    ? accessRouter4(router as unknown as Router4)
    : accessRouter3(router as unknown as Router3)
}

/** A record for one navigation, which shows other components than the record that matched. */
export function recordShowing(record: LiveRecord, components: object, props: object): LiveRecord {
  const perInstance = {
    instances: {},
    enteredCbs: {},
    enterCallbacks: {},
    leaveGuards: new Set(),
    updateGuards: new Set(),
  }
  return { ...record, ...perInstance, components: components as LiveRecord['components'], props, aliasOf: record }
}
