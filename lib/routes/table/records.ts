import { problems } from '../../diagnostics/catalogue'
import { callOption, Diagnostic } from '../../diagnostics/diagnostic'
import { orReport, type Job } from '../../scan/job'
import type { Settings } from '../../options/normalize'
import type { Route } from '../../options/types'
import { copyData, isPlainObject } from '../../values'
import { hideGroups } from './groups'
import { checkFields, isRoute } from '../tree/overrides'
import { placedPath, type RouteNode } from '../tree/tree'

function extend(route: Route, parent: Route | undefined, file: string, { extendRoute, versions }: Settings): Route {
  const before = route.path
  const returned = callOption('extendRoute', file, () => extendRoute!(route, parent)) || route
  // As in vite-plugin-pages, it may return just the fields that change.
  const result = isPlainObject(returned) && !('path' in returned) ? { ...route, ...(returned as object) } : returned
  if (!isRoute(result)) throw new Diagnostic(problems.invalidResult('extendRoute', 'a route, or nothing'), { file })
  checkFields(result, file)
  return result.path === before ? result : { ...result, path: placedPath(result.path, !parent, versions.router) }
}

/** An alias is a path too. What is no string is left for the router to refuse. */
function placedAlias(alias: unknown, isTop: boolean, router: number): unknown {
  if (Array.isArray(alias)) return alias.map((each) => placedAlias(each, isTop, router))
  return typeof alias === 'string' ? placedPath(alias, isTop, router) : alias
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
      return void job.warn(problems.emptyGroup(), { file: page.file.path })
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
