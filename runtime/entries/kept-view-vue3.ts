// `LayoutView` with `layouts.keepAlive`.
import { onBeforeUnmount, shallowRef, watch, type SetupContext } from 'vue'
import { Frames } from '../layouts/frames-vue3.js'
import { Keeper, type Cell } from '../layouts/keeper.js'
import { useLayouts, whileMounted } from '../layouts/view-vue3.js'
import type { LayoutSet } from '../layouts/wrap.js'

export function createLayoutView(layouts: LayoutSet, max?: number): object {
  return {
    name: 'LayoutView',
    setup(_: object, { slots }: SetupContext) {
      const { globals, picker, RouterView, renderLayout } = useLayouts(layouts, slots)
      const keeper = new Keeper(<Value>(value: Value) => shallowRef(value) as Cell<Value>, picker.componentFor, max)
      const frames = new Frames(keeper, RouterView)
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
      watch(keeper.held, () => frames.prune(), { flush: 'post' })
      onBeforeUnmount(() => (keeper.drop(), frames.prune()))
      return () => {
        const frame = keeper.shownIn(undefined)!
        return renderLayout(frame.layout, frame.route.value, frames.standInOf(frame))
      }
    },
  }
}
