import { problems } from '../../diagnostics/catalogue'
import { callOption, Diagnostic } from '../../diagnostics/diagnostic'
import { orReport, type Job } from '../../scan/job'
import type { Settings } from '../../options/settings'
import type { Route } from '../../options/public-options'
import { copyData, isPlainObject } from '../../plain-data'
import { hideGroups } from './groups'
import { checkFields, isRoute } from '../tree/overrides'
import { placedPath, type RouteNode } from '../tree/tree'
import { middlewareNames, withMiddlewareInMeta } from '../tree/middleware-fields'

const SHOWING = ['component', 'components', 'redirect', 'children']

/** To take names away is deliberate. To give a new `meta`, or other names, and lose the old ones with that, is not. */
function keepingMiddleware(route: Route, before: string[], oldMeta: Route['meta']): Route {
  const now = middlewareNames(route.meta?.middleware)
  const isUnsaid = route.meta?.middleware === undefined && (route.meta !== oldMeta || !route.meta)
  if (!now || before.every((name) => now.includes(name))) return route
  if (!isUnsaid && now.every((name) => before.includes(name))) return route
  return { ...route, meta: { ...route.meta, middleware: [...new Set([...before, ...now])] } }
}

function extend(route: Route, parent: Route | undefined, file: string, settings: Settings): Route {
  const { path, meta, middleware } = route
  const guards = middlewareNames(meta?.middleware) ?? []
  const returned = callOption('extendRoute', file, () => settings.extendRoute!(route, parent)) || route
  // As in vite-plugin-pages, it may return just the fields that change.
  const isPartial = isPlainObject(returned) && !('path' in returned && SHOWING.some((field) => field in returned))
  let result = isPartial ? { ...route, ...returned } : returned
  if (!isRoute(result)) throw new Diagnostic(problems.invalidResult('extendRoute', 'a route, or nothing'), { file })
  checkFields(result, file)
  if (settings.hasMiddleware)
    result = keepingMiddleware(result.middleware === middleware ? result : withMiddlewareInMeta(result), guards, meta)
  const extended = result as Route
  return extended.path === path
    ? extended
    : { ...extended, path: placedPath(extended.path, !parent, settings.versions.router) }
}

/** An alias is a path too. */
function placedAlias(alias: unknown, isTop: boolean, router: number): unknown {
  const placed = (each: string): string => placedPath(each, isTop, router)
  return Array.isArray(alias) ? alias.map(placed) : placed(alias as string)
}

/** Turns the tree into nested records, and lets `extendRoute` see each after its children. */
export function buildRecords(top: RouteNode[], settings: Settings, job: Job): Route[] {
  const groups = new Set<Route>()

  function build(
    { page, route: own, children: below, derived }: RouteNode,
    parent: Route | undefined,
  ): Route | undefined {
    // Blocks are cached and rules are shared, so extendRoute gets a copy to change.
    let route = settings.extendRoute ? copyData(own) : own
    const children = below.length ? buildAll(below, route) : undefined
    if (children?.length) route.children = children
    else if ((page.group || page.isFolderParent) && derived)
      return void job.warn(problems.emptyWrapper(), { file: page.file.path })
    if (settings.extendRoute) route = orReport(job, () => extend(route, parent, page.file.path, settings)) ?? own
    if (route.alias !== undefined)
      route = { ...route, alias: placedAlias(route.alias, !parent, settings.versions.router) }
    if (derived?.path !== route.path) return route

    // The router compares paths as they come, so `<router-link to="/café">` needs the unencoded form too.
    // Router 3 warns about such an alias.
    if (derived.typedPath !== derived.path && settings.versions.router > 3) {
      route.alias = [derived.typedPath, ...[route.alias ?? []].flat()]
    }
    if (page.group) groups.add(route)
    return route
  }

  function buildAll(nodes: RouteNode[], parent?: Route): Route[] {
    return nodes.map((node) => build(node, parent)).filter((route) => route !== undefined)
  }

  const routes = buildAll(top)
  return groups.size ? hideGroups(routes, groups, settings.versions.router) : routes
}
