import type { RouteRecord, Router } from '../public-types.js'

interface RouterState {
  /** The routes of its page resolvers, which outlast a new table. */
  resolverRoutes: RouteRecord[]
  /** One for each `LayoutView` that keeps pages. */
  droppers: ((path?: string) => void)[]
  followsTable?: boolean
  stopMiddleware?(): void
  /** Routers 4 and 5: the address that the latest refresh was for, until another navigation starts. */
  refreshed?: string
}

/**
 * Returns our state for a router. It is stored on the router, because an app may hold two copies of this code: the
 * package's and the generated modules'.
 */
export function stateOf(router: Router): RouterState {
  const key = '__vueRegistration'
  if (!(key in router)) Object.defineProperty(router, key, { value: { resolverRoutes: [], droppers: [] } })
  return (router as Router & { [key]: RouterState })[key]
}
