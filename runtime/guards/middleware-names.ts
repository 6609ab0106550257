import { fullPath } from '../join-paths.js'
import type { LiveRecord, RouteLocation, RouteRecord } from '../public-types.js'

/** For an app with `LayoutView`, whose table has no records for layouts. */
export interface LayoutGuards {
  defaultLayout: string
  middleware: Record<string, string[]>
}

type Meta = { layout?: unknown; middleware?: unknown }

const metaOf = ({ meta }: RouteRecord): Meta => meta || {}
const listOf = (names: unknown): unknown[] => ([] as unknown[]).concat(names ?? [])

function ofLayout(matched: LiveRecord[], { defaultLayout, middleware }: LayoutGuards): unknown[] {
  const chosen = matched.map((record) => metaOf(record).layout).filter((name) => name === false || name === 0 || !!name)
  const name = chosen.length ? chosen[chosen.length - 1] : matched.length > 0 && defaultLayout
  const names = name === false ? undefined : middleware[String(name)]
  return Array.isArray(names) ? names : []
}

const namesBesideMeta = (route: RouteRecord): unknown[] =>
  listOf((route as Meta).middleware).filter((name) => typeof name === 'string')

/**
 * Returns a copy of a route with each top-level `middleware` moved into `meta`, in its children too. The router would
 * drop it otherwise.
 */
export function withMiddlewareInMeta(route: RouteRecord): RouteRecord {
  const [beside, children] = [namesBesideMeta(route), route.children?.map(withMiddlewareInMeta)]
  if (!beside.length && !children?.some((child, index) => child !== route.children![index])) return route
  const meta = Object.assign({}, route.meta, { middleware: listOf(metaOf(route).middleware).concat(beside) })
  return Object.assign({}, route, children && { children }, beside.length > 0 && { meta })
}

/** The routes that the router was created with have lost theirs already, so it is looked up in them as they were given. */
function besideMeta(matched: LiveRecord[], routes: readonly RouteRecord[], base = ''): unknown[][] | undefined {
  const [record] = matched
  if (!record) return []
  const path = fullPath('', (record.aliasOf ? record.aliasOf.path : record.matchAs) || record.path)
  // Several parents may have one path, as `/` often is.
  for (const route of routes) {
    if (record.name ? route.name !== record.name : fullPath(base, route.path) !== path) continue
    // A named record may have got the child from `addRoute`.
    const below = besideMeta(matched.slice(1), route.children || [], path) ?? (record.name ? [] : undefined)
    if (below) return [namesBesideMeta(route)].concat(below)
  }
  return undefined
}

/** Lists the middleware names of a route: its layout's, then those of its records from the outside in. */
export function middlewareOf(
  { matched }: RouteLocation,
  routes: readonly RouteRecord[],
  layouts?: LayoutGuards,
): unknown[] {
  const beside = besideMeta(matched, routes) ?? []
  const own = matched.map((record, depth) => listOf(metaOf(record).middleware).concat(beside[depth] || []))
  return (layouts ? ofLayout(matched, layouts) : []).concat(...own)
}
