import type { RouteLocation, Router } from '../public-types.js'
import { createLayoutPicker, layoutPropsOf, type LayoutPicker } from './picker.js'
import type { LayoutSet } from './wrap.js'

export interface LayoutViewInstance {
  $route: RouteLocation
  $router: Router
  picker: LayoutPicker
  stopPreloading?(): void
}

/** Returns the options that both kinds of `LayoutView` share on Vue 2: everything except `render`. */
export function layoutViewBase(layouts: LayoutSet): object {
  return {
    created(this: LayoutViewInstance) {
      // To Vue 2, a function that loads a component is a component.
      this.picker = createLayoutPicker(layouts, (load) => load)
    },
    // The server runs neither of these.
    beforeMount(this: LayoutViewInstance) {
      this.stopPreloading = this.picker.preloadFor(this.$router)
    },
    destroyed(this: LayoutViewInstance) {
      this.stopPreloading?.()
    },
  }
}

export function renderLayout<VNode>(
  h: (tag: unknown, data?: object) => VNode,
  layout: unknown,
  route: RouteLocation,
  viewData?: object,
): VNode {
  // `router-view` is functional, and runs where it is created, so it is made only if the layout has a slot.
  const page = (): VNode => h('router-view', Object.assign({}, viewData))
  if (!layout) return page()
  // Vue takes the props out of this object.
  const attrs = Object.assign({}, layoutPropsOf(route))
  return h(layout, { attrs, scopedSlots: { default: Object.assign(page, { proxy: true }) } })
}
