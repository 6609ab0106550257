import { replaceRoutes } from './replace.js'
import { access } from './router-versions.js'
import { swapGenerated } from './swap.js'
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
    void replaceRoutes(
      router,
      swapGenerated(readTable(access(router)), previous!.routes, setup ? setup(routes) : routes),
    )
  }
  return (router, setupLayouts) => {
    routers.set(router, setupLayouts)
    hot.accept()
  }
}
