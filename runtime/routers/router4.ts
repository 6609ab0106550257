// Routers 4 and 5.
import type { LiveRecord, RouteLocation } from '../public-types.js'
import { addUnmapped, mapAddedRoutes } from './added-routes.js'
import type { Guard, Hook, RouterAccess, Shared } from './interface.js'
import { stateOf } from './state.js'

export interface Router4 extends Shared, Record<Hook, (guard: Guard) => () => void> {
  currentRoute: { value: RouteLocation }
  resolve(to: object | string, base?: RouteLocation): RouteLocation
  hasRoute(name: unknown): boolean
  removeRoute(name: string | symbol): void
  clearRoutes?(): void
  push(to: string): Promise<unknown>
  afterEach(hook: (to: RouteLocation, from: RouteLocation, failure?: { type?: number }) => void): void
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

export function accessRouter4(router: Router4): RouterAccess {
  const state = stateOf(router)
  // The location before the first navigation is the only one with no `href`.
  const current = (): RouteLocation | undefined =>
    'href' in router.currentRoute.value ? router.currentRoute.value : undefined
  return {
    configured: router.options.routes ?? [],
    records: () => router.getRoutes(),
    parentsOf: (records) => findParents(router, records),
    current,
    match: (address, base) => router.resolve(address, base),
    find(location: { name?: unknown }) {
      if (location.name && !router.hasRoute(location.name)) return undefined
      return [router.resolve(location)].filter(({ matched }) => matched.length)[0]
    },
    mapAddedRoutes: (map) => mapAddedRoutes(router, map),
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
      for (const route of routes) addUnmapped(router, route)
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
