// Everything in which Router 3 differs from Routers 4 and 5.
import type { LiveRecord, RouteLocation, RouteRecord, Router } from './types.js'

/** Gives nothing to go on, `false` to stay, or another address. */
type Guard = (to: RouteLocation, from: RouteLocation) => Promise<void | false | string> | void
type Hook = 'beforeEach' | 'beforeResolve'
type Next = (outcome: unknown) => void

interface Shared {
  options: { routes?: readonly RouteRecord[] }
  getRoutes(): LiveRecord[]
  addRoute(route: RouteRecord): unknown
  replace(to: object): Promise<unknown>
}

interface Router3
  extends Shared, Record<Hook, (guard: (to: RouteLocation, from: RouteLocation, next: Next) => void) => () => void> {
  constructor: (new (options: object) => Router3) & { START_LOCATION: RouteLocation }
  matcher: unknown
  currentRoute: RouteLocation
  match(address: string): RouteLocation
}

interface Router4 extends Shared, Record<Hook, (guard: Guard) => () => void> {
  currentRoute: { value: RouteLocation }
  resolve(to: object | string): RouteLocation
  removeRoute(name: string | symbol): void
  clearRoutes?(): void
}

export interface RouterAccess {
  /** The routes that the router was created with, or last given as a whole. */
  configured: readonly RouteRecord[]
  records(): LiveRecord[]
  parentOf(record: LiveRecord): LiveRecord | undefined
  /** Unset until the first navigation has ended. */
  current(): RouteLocation | undefined
  match(address: string): RouteLocation
  add(route: RouteRecord): void
  /** Unset where the router can only be given a whole new table. */
  remove?(name: string): void
  setRoutes(routes: readonly RouteRecord[]): void
  /** Resolves the current address again. */
  refresh(): Promise<void>
  guard(hook: Hook, guard: Guard): () => void
  /** Writes a final `*` in the router's syntax. */
  wildcard(path: string): string
}

function accessRouter3(router: Router3): RouterAccess {
  const current = (): RouteLocation | undefined =>
    router.currentRoute === router.constructor.START_LOCATION ? undefined : router.currentRoute
  return {
    configured: router.options.routes ?? [],
    records: () => router.getRoutes(),
    parentOf: (record) => record.parent,
    current,
    match: (address) => router.match(address),
    add: (route) => void router.addRoute(route),
    setRoutes(routes) {
      // It cannot remove a route, so it takes over the matcher of a new router that is never started.
      router.matcher = new router.constructor({ ...router.options, routes, mode: 'abstract', fallback: false }).matcher
      router.options = { ...router.options, routes }
    },
    async refresh() {
      const route = current()
      if (!route) return
      await router.replace({ path: route.fullPath }).catch((error: { _isRouter?: boolean }) => {
        // It rejects for a redirect or an unchanged route too.
        if (!error?._isRouter) throw error
      })
    },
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

function accessRouter4(router: Router4): RouterAccess {
  // The location before the first navigation is the only one with no `href`.
  const current = (): RouteLocation | undefined =>
    'href' in router.currentRoute.value ? router.currentRoute.value : undefined
  return {
    configured: router.options.routes ?? [],
    records: () => router.getRoutes(),
    parentOf(record) {
      const params: Record<string, string> = {}
      for (const parameter of record.path.match(/:\w+/g) ?? []) params[parameter.slice(1)] = '0'
      const { matched } = router.resolve(record.name ? { name: record.name, params } : record.path)
      return matched[matched.indexOf(record) - 1]
    },
    current,
    match: (address) => router.resolve(address),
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
    async refresh() {
      const route = current()
      if (route) await router.replace({ path: route.path, query: route.query, hash: route.hash, force: true })
    },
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
