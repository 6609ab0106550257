import type { RouteLocation } from '../public-types.js'
import { mapAddedRoutes } from './added-routes.js'
import type { Guard, Hook, RouterAccess, Shared } from './interface.js'

type Next = (outcome: unknown) => void

interface History3 {
  current: RouteLocation
  /** The latest navigation, until it succeeds. */
  pending: RouteLocation | null
  ready: boolean
  transitionTo(address: string, onComplete: () => void, onAbort: (error: unknown) => void): void
}

export interface Router3
  extends Shared, Record<Hook, (guard: (to: RouteLocation, from: RouteLocation, next: Next) => void) => () => void> {
  constructor: (new (options: object) => Router3) & { START_LOCATION?: RouteLocation; version: string }
  matcher: unknown
  addRoutes(routes: object[]): void
  history: History3
  currentRoute: RouteLocation
  match(address: string | object, base?: RouteLocation): RouteLocation
}

/**
 * Returns a proxy of the history whose navigations do not cancel the pending one. Router 3 cannot tell whether that one
 * is still alive, so it cannot be restarted. If it ends first, it cancels ours.
 */
function besidePending(history: History3, isOld: boolean): History3 {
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
    // An older router does not go to the address that it is at, even for other records.
    current: {
      get: () => (isOld && history.current === current ? { ...current, hash: '#' + current.hash } : history.current),
    },
    ensureURL: passedOn('ensureURL'),
    updateRoute: passedOn('updateRoute'),
    push: passedOn('push'),
    replace: passedOn('replace'),
  }) as History3
}

export function accessRouter3(router: Router3): RouterAccess {
  // That came with `addRoute` and `getRoutes`, in 3.5.
  const { START_LOCATION, version } = router.constructor
  const isOld = !START_LOCATION
  const current = (): RouteLocation | undefined =>
    (isOld ? router.history.ready : router.currentRoute !== START_LOCATION) ? router.currentRoute : undefined
  return {
    configured: router.options.routes ?? [],
    obstacle: isOld ? `needs Vue Router 3.5 or later, and this is ${version}.` : undefined,
    records: () => router.getRoutes(),
    parentsOf: (records) => new Map(records.map((record) => [record, record.parent])),
    current,
    match: (address, base) => router.match(address, base),
    find: (location) => [router.match(location)].filter(({ matched }) => matched.length)[0],
    mapAddedRoutes: (map) => mapAddedRoutes(router, map),
    knowsName: (location) => router.match(location).matched.length > 0,
    add: (route) => void (isOld ? router.addRoutes([route]) : router.addRoute(route)),
    setRoutes(routes) {
      // It cannot remove a route, so it takes over the matcher of a new router that is never started.
      router.matcher = new router.constructor({ ...router.options, routes, mode: 'abstract', fallback: false }).matcher
      router.options = { ...router.options, routes }
    },
    refresh() {
      const route = current()
      if (!route) return Promise.resolve()
      const { history } = router
      const refreshed =
        history.pending || isOld
          ? new Promise<void>((resolve, reject) =>
              besidePending(history, isOld).transitionTo(route.fullPath, resolve, reject),
            )
          : router.replace({ path: route.fullPath })
      return refreshed.then(
        () => {},
        (error?: { _isRouter?: boolean; name?: string }) => {
          // It rejects for a redirect or an unchanged route too.
          if (error && !error._isRouter && error.name !== 'NavigationDuplicated') throw error
        },
      )
    },
    resumeCancelled() {},
    // Router 3.0 gives no promise.
    leaveFor: (to) => void Promise.resolve(router.replace(to)).catch(() => {}),
    guard: (hook, guard) =>
      router[hook]((to, from, next) => {
        // It takes anything but an Error for an address.
        const fail = (error: unknown): void => next(error instanceof Error ? error : new Error(String(error)))
        let outcome: ReturnType<Guard>
        try {
          outcome = guard(to, from)
        } catch (error) {
          return fail(error)
        }
        if (typeof (outcome as Promise<unknown> | undefined)?.then === 'function')
          (outcome as Promise<unknown>).then(next, fail)
        else next(outcome)
      }),
    wildcard: (path) => path,
  }
}
