// `LayoutView` with `layouts.keepAlive`.
import { getCurrentInstance, shallowRef, watch, type SetupContext } from 'vue'
import { framesOf, giveFramesTheirRoute } from '../layouts/frames-vue3.js'
import { Keeper, type Cell } from '../layouts/keeper.js'
import { useLayouts, whileMounted } from '../layouts/view-vue3.js'
import type { LayoutSet } from '../layouts/wrap.js'

export function createLayoutView(layouts: LayoutSet, max?: number): object {
  return {
    name: 'LayoutView',
    setup(_: object, { slots }: SetupContext) {
      const { globals, picker, renderLayout } = useLayouts(layouts, slots)
      const keeper = new Keeper(<Value>(value: Value) => shallowRef(value) as Cell<Value>, picker.componentFor, max)
      giveFramesTheirRoute(getCurrentInstance()!.appContext.app)
      keeper.visit(globals.$route)
      whileMounted(() => keeper.start(globals.$router))
      // At once, so that no page that is being left sees the new route.
      whileMounted(() =>
        watch(
          () => globals.$route,
          (route) => keeper.visit(route),
          { flush: 'sync' },
        ),
      )
      return framesOf(keeper, ({ layout, route }) => renderLayout(layout, route.value))
    },
  }
}
