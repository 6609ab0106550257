import { createLayoutPicker, type LayoutPicker } from '../layouts/picker.js'
import type { LayoutSet } from '../layouts/wrap.js'
import type { RouteLocation, Router } from '../types.js'

interface Instance {
  $route: RouteLocation
  $router: Router
  picker: LayoutPicker
  stopPreloading?(): void
}

type CreateElement = (tag: unknown, data?: object) => unknown

export function createLayoutView(layouts: LayoutSet): object {
  return {
    name: 'LayoutView',
    created(this: Instance) {
      // To Vue 2, a function that loads a component is a component.
      this.picker = createLayoutPicker(layouts, (load) => load)
    },
    // The server runs neither of these.
    beforeMount(this: Instance) {
      this.stopPreloading = this.picker.preloadFor(this.$router)
    },
    destroyed(this: Instance) {
      this.stopPreloading?.()
    },
    render(this: Instance, h: CreateElement) {
      const layout = this.picker.componentFor(this.$route)
      // `router-view` is functional, and runs where it is created, so it is made only if the layout has a slot.
      const page = (): unknown => h('router-view')
      return layout ? h(layout, { scopedSlots: { default: Object.assign(page, { proxy: true }) } }) : page()
    },
  }
}
