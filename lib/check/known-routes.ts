// Generated and hand-written routes in one flat shape.
import type { Place } from '../app/source/located-code'
import type { AppRoutes } from '../app/app-routes'
import { addressTarget, asRedirect, REASONS } from '../app/routes/targets'
import { MATCHING, type Link, type OwnRoute, type Target } from '../app/routes/own-route'
import { joinPaths } from '../routes/paths/path-syntax'
import { listAddresses } from '../routes/table/addresses'
import { allPathsOf } from '../routes/table/reparent'
import { fileOfRoute, type RouteTable } from '../routes/table/table'
import { locateField } from '../sfc/route-block'
import { isPlainObject } from '../plain-data'

export interface KnownRoute {
  /** Its full paths. With no slash at the start, one lies below a parent that is not known. */
  paths: string[]
  name?: string
  /** The record's options for matching, such as `strict`. */
  matching: Record<string, unknown>
  /** The file of its main component. */
  file?: string
  /** The files that show while it is the current route: its own, and those of its parents. */
  shows: string[]
  redirects: Link[]
  own?: OwnRoute
}

function redirectTarget(redirect: unknown): Target {
  if (typeof redirect === 'string') return asRedirect(addressTarget([redirect]))
  if (!isPlainObject(redirect)) return { reason: REASONS.computed, text: 'a redirect' }
  return typeof redirect.name === 'string' ? { name: redirect.name } : redirectTarget(redirect.path)
}

function generatedIn(table: RouteTable): KnownRoute[] {
  return listAddresses(table.routes).map((address) => {
    const { route } = address
    const file = fileOfRoute(route, table)?.path
    const shows: string[] = []
    for (let each: typeof address | undefined = address; each; each = each.parent)
      shows.push(fileOfRoute(each.route, table)?.path ?? '')
    const place: Place | undefined = route.redirect && file ? { ...locateField(file, 'redirect'), file } : undefined
    return {
      paths: allPathsOf(address),
      name: route.name,
      matching: Object.fromEntries(MATCHING.filter((field) => field in route).map((field) => [field, route[field]])),
      file,
      shows,
      redirects: place ? [{ ...place, target: redirectTarget(route.redirect) }] : [],
    }
  })
}

/** Adds a record after its children, which is the order in which Router 3 tries them. */
function addOwn(own: OwnRoute, bases: (string | undefined)[], above: string[], known: KnownRoute[]): void {
  const written = own.paths.flatMap((texts) => (texts.length > 1 ? [] : texts))
  const paths = bases.flatMap((base) => written.map((path) => (base === undefined ? path : joinPaths(base, path))))
  const shows = [...above, ...Object.values(own.views)]
  const isComputed = own.paths[0].length > 1
  for (const child of own.children) addOwn(child, isComputed ? [undefined] : paths, shows, known)
  const { name, matching, views, redirects } = own
  known.push({ paths: isComputed ? [] : paths, name, matching, file: views.default, shows, redirects, own })
}

export function knownRoutes({ tables, own }: AppRoutes): KnownRoute[] {
  const known = tables.flatMap(generatedIn)
  for (const route of own.routes) addOwn(route, [route.isLoose ? undefined : '/'], [], known)
  return known
}
