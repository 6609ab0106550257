import { problems } from '../diagnostics/catalogue'
import { callOption, Diagnostic } from '../diagnostics/diagnostic'
import type { Job } from '../job'
import type { Settings } from '../options/normalize'
import type { Route } from '../options/types'
import { copyData } from '../values'
import { checkFields, isRoute } from './overrides'
import { joinPaths, unmatchablePath } from './path-syntax'
import { placedPath, type RouteNode } from './tree'

/** The same record with paths that no longer depend on its parent's. */
export function withAbsolutePaths(route: Route, parentPath: string): Route {
  const absolute = (path: unknown): unknown => (typeof path === 'string' ? joinPaths(parentPath, path) : path)
  const alias = route.alias === undefined ? undefined : [route.alias].flat().map(absolute)
  return { ...route, path: joinPaths(parentPath, route.path), ...(alias && { alias }) }
}

function extend(route: Route, parent: Route | undefined, file: string, { extendRoute, versions }: Settings): Route {
  const before = route.path
  const result = callOption('extendRoute', file, () => extendRoute!(route, parent)) || route
  if (!isRoute(result)) throw new Diagnostic(problems.invalidResult('extendRoute', 'a route, or nothing'), { file })
  checkFields(result, file)
  return result.path === before ? result : { ...result, path: placedPath(result.path, !parent, versions.router) }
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
    else if (page.group && derived) return void job.warn(problems.emptyGroup(), { file: page.file.path })
    if (settings.extendRoute) route = extend(route, parent, page.file.path, settings)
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
  return groups.size ? hideGroups(routes, '/', groups) : routes
}

/** Keeps each group from matching alone, unless an index page inside it takes that address anyway. */
function hideGroups(routes: Route[], parentPath: string, groups: Set<Route>): Route[] {
  const hasIndex = (route: Route): boolean =>
    !!route.children?.some((child) => child.path === '' && (!groups.has(child) || hasIndex(child)))
  return routes.map((route) => {
    if (!route.children) return route
    const path = joinPaths(parentPath, route.path)
    const children = hideGroups(route.children, path, groups)
    if (!groups.has(route) || hasIndex(route)) return { ...route, children }
    const { alias: _, ...rest } = route
    return {
      ...rest,
      path: unmatchablePath(String(route.component)),
      children: children.map((child) => withAbsolutePaths(child, path)),
    }
  })
}
