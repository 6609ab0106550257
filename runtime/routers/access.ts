import type { LiveRecord, Router } from '../public-types.js'
import type { RouterAccess } from './interface.js'
import { accessRouter3, type Router3 } from './router3.js'
import { accessRouter4, type Router4 } from './router4.js'

export function access(router: Router): RouterAccess {
  return 'removeRoute' in router
    ? accessRouter4(router as unknown as Router4)
    : accessRouter3(router as unknown as Router3)
}

/** Returns a copy of a matched record that shows other components, for one navigation. */
export function recordShowing(record: LiveRecord, components: object, props: object): LiveRecord {
  const perInstance = {
    instances: {},
    enteredCbs: {},
    enterCallbacks: {},
    leaveGuards: new Set(),
    updateGuards: new Set(),
  }
  return { ...record, ...perInstance, components: components as LiveRecord['components'], props, aliasOf: record }
}
