import { access } from '../routers/access.js'
import type { RouterAccess } from '../routers/interface.js'
import { stateOf } from '../routers/state.js'
import type { RouteLocation, RouteRecord, Router } from '../public-types.js'

const shapeOf = ({ matched }: RouteLocation): string =>
  matched.map(({ path, name }) => `${path} ${String(name)}`).join()

/** A navigation that is under way holds the records of the table that it began with. This starts it again on the new one. */
function followTable(control: RouterAccess): void {
  function isOutdated({ matched, fullPath }: RouteLocation): boolean {
    if (!matched.length) return control.match(fullPath).matched.length > 0
    const records = control.obstacle ? control.match(fullPath).matched : control.records()
    return matched.every((record) => records.indexOf(record.aliasOf || record) < 0)
  }

  let retried: string | undefined
  control.guard('beforeResolve', (to) => {
    // A guard may replace the routes each time that it runs, so a second try has to be worth it.
    const isRetried = isOutdated(to) && (retried !== to.fullPath || shapeOf(to) !== shapeOf(control.match(to.fullPath)))
    retried = isRetried ? to.fullPath : undefined
    return isRetried ? Promise.resolve(to.fullPath) : undefined
  })
  control.resumeCancelled(isOutdated)
}

/** Swaps the whole table of a running router, and resolves the current address again. */
export function replaceRoutes(router: Router, routes: readonly RouteRecord[]): Promise<void> {
  // No async function: in the app's Babel build, that would need a runtime of its own.
  return new Promise((resolve) => {
    const [control, state] = [access(router), stateOf(router)]
    control.setRoutes(routes)
    state.resolverRoutes.forEach((route) => routes.some(({ name }) => name === route.name) || control.add(route))
    if (!state.followsTable) followTable(control)
    state.followsTable = true
    resolve(control.refresh())
  })
}
