// `LayoutView` with `layouts.keepAlive`.
import { onBeforeUnmount, shallowRef, watch, type SetupContext } from 'vue'
import { Frames } from '../layouts/frames-vue3.js'
import { Keeper, type Cell } from '../layouts/keeper.js'
import { canKeepPages } from '../layouts/probe-vue3.js'
import { offerStandIns } from '../layouts/stand-ins-vue3.js'
import { useLayouts, whileMounted } from '../layouts/view-vue3.js'
import { IS_DEVELOPMENT, warnOfView } from '../layouts/warnings.js'
import type { LayoutSet } from '../layouts/wrap.js'
import type { RouteLocation } from '../public-types.js'
import { createLayoutView as createPlainView } from './layout-view-vue3.js'

export function createLayoutView(layouts: LayoutSet, max?: number): object {
  if (IS_DEVELOPMENT && typeof document !== 'undefined' && !canKeepPages()) {
    warnOfView('version')
    return createPlainView(layouts)
  }
  return {
    name: 'LayoutView',
    setup(_: object, { slots }: SetupContext) {
      const { globals, picker, RouterView, renderLayout } = useLayouts(layouts, slots)
      const keeper = new Keeper(<Value>(value: Value) => shallowRef(value) as Cell<Value>, picker.componentFor, max)
      const frames = new Frames(keeper, RouterView)
      const visit = (route: RouteLocation): void => (offerStandIns(route), keeper.visit(route))
      visit(globals.$route)
      whileMounted(() => keeper.start(globals.$router))
      // At once, so that no page that is being left sees the new route.
      whileMounted(() => watch(() => globals.$route, visit, { flush: 'sync' }))
      watch(keeper.held, () => frames.prune(), { flush: 'post' })
      onBeforeUnmount(() => (keeper.drop(), frames.prune()))
      return () => {
        const frame = keeper.shownIn(undefined)!
        return renderLayout(frame.layout, frame.route.value, frames.standInOf(frame))
      }
    },
  }
}
