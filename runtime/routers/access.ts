import type { LiveRecord, Router } from '../public-types.js'
import type { RouterAccess } from './interface.js'
import { accessRouter3, type Router3 } from './router3.js'
import { accessRouter4, type Router4 } from './router4.js'

export function access(router: Router): RouterAccess {
  return 'removeRoute' in router
    ? accessRouter4(router as unknown as Router4)
    : accessRouter3(router as unknown as Router3)
}

/** A record for one navigation, which shows other components than the record that matched. */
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
