import { layoutViewBase, renderLayout, type LayoutViewInstance } from '../layouts/view-vue2.js'
import type { LayoutSet } from '../layouts/wrap.js'

export function createLayoutView(layouts: LayoutSet): object {
  return {
    name: 'LayoutView',
    mixins: [layoutViewBase(layouts)],
    render(this: LayoutViewInstance, h: (tag: unknown, data?: object) => unknown) {
      return renderLayout(h, this.picker.componentFor(this.$route), this.$route)
    },
  }
}
