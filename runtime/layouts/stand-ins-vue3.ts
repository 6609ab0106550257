// Has a `<router-view>` render a stand-in for a record's component. The route stays the router's own object, since
// the router and its plugins know a route by its identity. Only a view that is rendering sees the difference.
import { getCurrentInstance, inject, provide, type Component } from 'vue'
import type { LiveRecord, RouteLocation } from '../public-types.js'
import { keepingAt } from './page-keys.js'
import { fileAround, isView } from './trees-vue3.js'
import { IS_DEVELOPMENT, warnOfView } from './warnings.js'

type StandIns = (record: LiveRecord) => Component | undefined

const STAND_INS = Symbol()
const ownComponents = new WeakMap<LiveRecord, LiveRecord['components']>()

export const provideStandIns = (standIns: StandIns): void => provide(STAND_INS, standIns)

/** The record's own default component, also while a view is rendering. */
export const componentOf = (record: LiveRecord): unknown => (ownComponents.get(record) ?? record.components)?.default

function standInFor(record: LiveRecord): Component | undefined {
  const view = getCurrentInstance()
  if (!view || !isView(view.vnode) || view.props.name !== 'default') return undefined
  const [standIns, route] = [inject<StandIns | undefined>(STAND_INS, undefined), view.props.route as RouteLocation]
  if (!route) return standIns?.(record)
  if (IS_DEVELOPMENT && standIns && keepingAt(route, route.matched.length)) warnOfView('route', fileAround(view))
  return undefined
}

export function offerStandIns({ matched }: RouteLocation): void {
  matched.forEach((record) => {
    if (ownComponents.has(record) || !record.components) return
    ownComponents.set(record, record.components)
    Object.defineProperty(record, 'components', {
      get() {
        const [own, standIn] = [ownComponents.get(record), standInFor(record)]
        return standIn ? Object.assign({}, own, { default: standIn }) : own
      },
      set: (components) => ownComponents.set(record, components),
    })
  })
}
