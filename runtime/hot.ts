import { replaceRoutes } from './replace.js'
import { access } from './router-versions.js'
import { readTable } from './table.js'
import type { RouteRecord, Router } from './types.js'

type Routes = readonly RouteRecord[]
type Setup = (routes: Routes) => Routes

/** What one version of the pages module hands to the next. */
interface Handover {
  routes: Routes
  routers: Map<Router, Setup | undefined>
}

interface Hot {
  data?: { handover?: Handover }
  accept(): void
  dispose(callback: (data: { handover?: Handover }) => void): void
}

/** Recognises the generated records in a table, also after copying, and inside layouts. */
function recogniser(generated: Routes): (route: RouteRecord) => boolean {
  const mainOf = (route: RouteRecord): unknown => route.component ?? route.components?.default
  const names = new Set(generated.map(({ name }) => name))
  const unnamed = generated.filter(({ name }) => !name)
  const isGenerated = (route: RouteRecord): boolean => {
    if (route.name) return names.has(route.name)
    if (unnamed.some((page) => mainOf(page) === mainOf(route))) return true
    const [page, second] = route.children ?? []
    return !!page && !second && (page.path === '' || page.path === route.path) && isGenerated(page)
  }
  return isGenerated
}

/** Puts the new routes where the first of the old ones stood, which matters to Router 3. */
function swap(table: Routes, old: Routes, routes: Routes): Routes {
  const isGenerated = recogniser(old)
  let placed = false
  function visit(list: Routes): Routes {
    return list.flatMap((route) => {
      if (!isGenerated(route)) return route.children ? { ...route, children: visit(route.children) } : route
      const isFirst = !placed
      placed = true
      return isFirst ? routes : []
    })
  }
  const swapped = visit(table)
  return placed ? swapped : [...routes, ...swapped]
}

/** Runs each time the pages module does, and gives its `handleHotUpdate`. */
export function connectHotUpdates(
  hot: Hot | undefined,
  routes: Routes,
): (router: Router, setupLayouts?: Setup) => void {
  if (!hot) return () => {}
  const previous = hot.data?.handover
  const routers = previous?.routers ?? new Map<Router, Setup | undefined>()
  // The app may add to the array that it was given.
  const handover = { routes: [...routes], routers }
  hot.dispose((data) => (data.handover = handover))

  // With no router to update, the change is left to reach the entry, and the page reloads.
  if (routers.size) hot.accept()
  for (const [router, setup] of routers) {
    void replaceRoutes(router, swap(readTable(access(router)), previous!.routes, setup ? setup(routes) : routes))
  }
  return (router, setupLayouts) => {
    routers.set(router, setupLayouts)
    hot.accept()
  }
}
