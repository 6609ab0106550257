import type { SetupContext } from 'vue'
import { useLayouts } from '../layouts/view-vue3.js'
import type { LayoutSet } from '../layouts/wrap.js'

export function createLayoutView(layouts: LayoutSet): object {
  return {
    name: 'LayoutView',
    setup(_: object, { slots }: SetupContext) {
      const { globals, picker, renderLayout } = useLayouts(layouts, slots)
      return () => renderLayout(picker.componentFor(globals.$route), globals.$route)
    },
  }
}
