import type { Route } from '../../options/types'
import { joinPaths, unmatchablePath } from '../paths/path-syntax'

/** The same record with paths that no longer depend on its parent's. */
export function withAbsolutePaths(route: Route, parentPath: string): Route {
  const absolute = (path: unknown): unknown => (typeof path === 'string' ? joinPaths(parentPath, path) : path)
  const alias = route.alias === undefined ? undefined : [route.alias].flat().map(absolute)
  return { ...route, path: joinPaths(parentPath, route.path), ...(alias && { alias }) }
}

/** Keeps each group from matching alone, unless an index page inside it takes that address anyway. */
export function hideGroups(routes: Route[], parentPath: string, groups: Set<Route>): Route[] {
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
