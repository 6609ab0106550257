import { access } from './router-versions.js'
import type { RouteRecord, Router } from './types.js'

/** The routes of each router's page resolvers, which outlast a new table. */
export const resolverRoutes = /*#__PURE__*/ new WeakMap<Router, RouteRecord[]>()

/** Swaps the whole table of a running router, and resolves the current address again. */
export async function replaceRoutes(router: Router, routes: readonly RouteRecord[]): Promise<void> {
  const control = access(router)
  control.setRoutes(routes)
  for (const route of resolverRoutes.get(router) ?? []) {
    if (!routes.some(({ name }) => name === route.name)) control.add(route)
  }
  await control.refresh()
}
