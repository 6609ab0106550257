import type { Route } from '../../options/public-options'
import { joinPaths, unmatchablePath } from '../paths/path-syntax'
import { aliasesOf, pathsOf, withAbsolutePaths, withRedirectFrom } from './reparent'

/** Makes each group's wrapper add nothing to an address, and keeps it from matching alone. */
export function hideGroups(top: Route[], groups: Set<Route>, router: number): Route[] {
  const hasIndex = (route: Route): boolean =>
    !!route.children?.some((child) => child.path === '' && (!groups.has(child) || hasIndex(child)))

  /**
   * Rewrites a page's relative aliases and redirect, so that they start at the page above as if there were no wrapper.
   */
  function ignoringWrapper(page: Route, above: string[]): Route {
    const aliases = aliasesOf(page)
    const alias = [...new Set(aliases.flatMap((path) => above.map((base) => joinPaths(base, path))))]
    return { ...(router === 3 ? withRedirectFrom(page, above[0]) : page), ...(alias.length > 0 && { alias }) }
  }

  /** `bases` are the paths of the parent, and `above` those of the nearest page, if the parent is a wrapper. */
  function visit(route: Route, bases: string[], above?: string[]): Route[] {
    const isGroup = groups.has(route)
    const placed = above && !isGroup ? ignoringWrapper(route, above) : route
    if (!route.children) return [placed]
    const paths = pathsOf(placed, bases)
    const all = route.children.flatMap((child) => visit(child, paths, isGroup ? (above ?? bases) : undefined))
    if (!isGroup) return [{ ...placed, children: all }]

    const { alias: _, ...wrapper } = route
    const isStar = ({ path }: Route): boolean => path === '*' && paths[0] === '/' && (above ?? bases)[0] === '/'
    const children = all.filter((child) => !isStar(child))
    // Only as a whole top-level path does Router 3's `*` take the first slash into its parameter.
    const { name: _name, ...unnamed } = wrapper
    const stars = all.filter(isStar)
    const starWrappers = stars.map((star) => ({ ...unnamed, path: '*', children: [{ ...star, path: '' }] }))
    if (!children.length) return starWrappers
    // An index page inside it takes the group's address anyway.
    if (hasIndex(route)) return [{ ...route, children }, ...starWrappers]
    const path = unmatchablePath(String(route.component))
    return [{ ...wrapper, path, children: children.map((child) => withAbsolutePaths(child, paths)) }, ...starWrappers]
  }

  return top.flatMap((route) => visit(route, ['/']))
}
