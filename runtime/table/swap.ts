import { flatten } from './own-records.js'
import type { RouteRecord } from '../public-types.js'

type Routes = readonly RouteRecord[]

/**
 * Returns the table with `next` in place of the generated routes, keeping all that the app added. `addedChildren`
 * remembers the routes added below a generated page, by its name, even while that page is gone.
 */
export function swapGenerated(
  table: Routes,
  isGenerated: (route: RouteRecord) => boolean,
  next: Routes,
  addedChildren: Map<RouteRecord['name'], Routes>,
): Routes {
  for (const { name, children = [] } of flatten(table).filter((route) => route.name && isGenerated(route))) {
    addedChildren.set(
      name,
      children.filter((child) => !isGenerated(child)),
    )
  }
  const restore = (route: RouteRecord): RouteRecord => {
    const children = [...(route.children ?? []).map(restore), ...(addedChildren.get(route.name) ?? [])]
    return children.length ? { ...route, children } : route
  }

  // They go where the first of the old ones stood, because order matters to Router 3.
  const pending = next.map(restore)
  const visit = (routes: Routes): Routes =>
    routes.flatMap((route) => {
      if (isGenerated(route)) return pending.splice(0)
      return route.children ? { ...route, children: visit(route.children) } : route
    })
  const swapped = visit(table)
  return [...pending, ...swapped]
}
