// Orders aliases for Router 3. It tries an alias right after its record, where the alias may hide another page or be
// hidden. In such a table each alias becomes a record of its own, and is sorted like any other.
import type { Route } from '../../options/public-options'
import { OverlapIndex } from '../paths/overlap-index'
import { isUnmatchable, joinPaths, unmatchablePath } from '../paths/path-syntax'
import { parsePattern } from '../paths/patterns'
import { compareRanks, rankOf } from '../paths/specificity'
import { listAddresses, type Address } from './addresses'
import { aliasesOf, allPathsOf, withRedirectFrom } from './reparent'

interface Tried {
  route: Route
  path: string
  isAlias: boolean
}

const hasAliases = (route: Route): boolean => route.alias !== undefined || !!route.children?.some(hasAliases)

/** Every path in the order in which Router 3 tries it. */
function triedPaths(routes: Route[], base: string, inAlias: boolean, tried: Tried[] = []): Tried[] {
  for (const route of routes) {
    for (const [index, own] of [route.path, ...aliasesOf(route)].entries()) {
      const [path, isAlias] = [joinPaths(base, own), inAlias || index > 0]
      if (route.children) triedPaths(route.children, path, isAlias, tried)
      // It moves a whole `*` to the end by itself.
      if (!isUnmatchable(path) && !(own === '*' && base === '/' && index > 0)) tried.push({ route, path, isAlias })
    }
  }
  return tried
}

export function hasMisplacedAlias(ordered: Route[]): boolean {
  if (!ordered.some(hasAliases)) return false
  const earlier = new OverlapIndex<Tried & { rank: number[] }>()
  return triedPaths(ordered, '/', false).some((tried) => {
    const segments = parsePattern(tried.path)
    const rank = rankOf(segments)
    const isHidden = earlier.some(
      segments,
      (other) => (other.isAlias || tried.isAlias) && other.route !== tried.route && compareRanks(rank, other.rank) < 0,
    )
    earlier.add(segments, { ...tried, rank })
    return isHidden
  })
}

function withoutAliases({ alias: _, ...route }: Route): Route {
  return route.children ? { ...route, children: route.children.map(withoutAliases) } : (route as Route)
}

/**
 * Removes the aliases from the routes, and returns a placeholder record for each alias path with the page that it leads
 * to.
 */
export function detachAliases(routes: Route[]): { plain: Route[]; records: Map<Route, Address> } {
  const records = new Map<Route, Address>()
  const taken = new Set<string>()
  for (const address of listAddresses(routes)) {
    for (const path of allPathsOf(address).slice(1)) {
      // Children come first, so an index page takes its parent's alias.
      if (!taken.has(path) && !isUnmatchable(path)) records.set({ path }, address)
      taken.add(path)
    }
  }
  return { plain: routes.map(withoutAliases), records }
}

/** The page and its parents once more, unnamed, at another path. */
function copyAt(path: string, { route, parent }: Address, label: number): Route {
  const bare = ({ name: _name, alias: _alias, children: _children, ...rest }: Route): Route => rest as Route
  let copy: Route = { ...bare(withRedirectFrom(route, parent?.path ?? '/')), path }
  for (let above = parent, depth = 0; above; above = above.parent)
    copy = { ...bare(above.route), path: unmatchablePath(`alias-${label}-${depth++}`), children: [copy] }
  return copy
}

/**
 * Turns the sorted placeholders into real records. After its page, a placeholder becomes a record that only adds the
 * alias, so the route keeps its name. Before its page it must be a copy of the page.
 */
export function settleAliasRecords(ordered: Route[], records: Map<Route, Address>): Route[] {
  const listed = new Set<string>()
  return ordered.map((route, index) => {
    const page = records.get(route)
    if (page) return listed.has(page.path) ? { path: page.path, alias: route.path } : copyAt(route.path, page, index)
    for (const { path } of listAddresses([route])) listed.add(path)
    return route
  })
}
