import type { RouteLocation } from '../types.js'
import type { Hook, RouterAccess, Shared } from './interface.js'

type Next = (outcome: unknown) => void

interface History3 {
  current: RouteLocation
  /** The latest navigation, until it succeeds. */
  pending: RouteLocation | null
  transitionTo(address: string, onComplete: () => void, onAbort: (error: unknown) => void): void
}

export interface Router3
  extends Shared, Record<Hook, (guard: (to: RouteLocation, from: RouteLocation, next: Next) => void) => () => void> {
  constructor: (new (options: object) => Router3) & { START_LOCATION: RouteLocation }
  matcher: unknown
  history: History3
  currentRoute: RouteLocation
  match(address: string | object): RouteLocation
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

export function accessRouter3(router: Router3): RouterAccess {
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
