/// <reference lib="dom" />
import { markRecords, recogniser } from './own-records.js'
import { replaceRoutes } from './replace.js'
import { access } from '../routers/access.js'
import { swapGenerated } from './swap.js'
import { readTable } from './read.js'
import type { RouteRecord, Router } from '../public-types.js'

type Routes = readonly RouteRecord[]
type Setup = (routes: Routes) => Routes

interface Subscriber {
  setup: Setup
  onUpdate?(routes: Routes): void
  addedChildren: Map<RouteRecord['name'], Routes>
}

/** What one version of the pages module hands to the next. */
interface Handover {
  routes: Routes
  routers: Map<Router, Subscriber>
}

interface Hot {
  data?: { handover?: Handover }
  accept(): void
  dispose(callback: (data: { handover?: Handover }) => void): void
}

/** Called each time the pages module runs. Returns that module's `handleHotUpdate`. */
export function connectHotUpdates(
  hot: Hot | undefined,
  routes: Routes,
): (router: Router, setupLayouts?: Setup, onUpdate?: Subscriber['onUpdate']) => void {
  if (!hot) return () => {}
  const previous = hot.data?.handover
  const routers = previous?.routers ?? new Map<Router, Subscriber>()
  markRecords(routes)
  // The app may add to the array that it was given.
  const handover = { routes: routes.slice(), routers }
  hot.dispose((data) => (data.handover = handover))

  // With no router to update, the change is left to reach the entry, and the page reloads.
  if (routers.size) hot.accept()
  routers.forEach(({ setup, onUpdate, addedChildren }, router) => {
    // First, as it may throw, and reading the table may empty it.
    const next = setup(routes)
    const isGenerated = recogniser(previous!.routes, setup(previous!.routes))
    void replaceRoutes(router, swapGenerated(readTable(access(router)), isGenerated, next, addedChildren))
    onUpdate?.(routes)
  })
  return (router, setup = (list) => list, onUpdate) => {
    const { obstacle } = access(router)
    if (obstacle)
      return console.warn(`[vue-registration] handleHotUpdate ${obstacle} A change to the routes reloads the page.`)
    routers.set(router, { setup, onUpdate, addedChildren: new Map() })
    hot.accept()
  }
}
