import {
  defineAsyncComponent,
  getCurrentInstance,
  h,
  resolveComponent,
  onBeforeMount,
  onUnmounted,
  type Component,
  type SetupContext,
} from 'vue'
import { createLayoutPicker } from '../layouts/picker.js'
import type { LayoutSet } from '../layouts/wrap.js'
import type { RouteLocation, Router } from '../types.js'

export function createLayoutView(layouts: LayoutSet): object {
  return {
    name: 'LayoutView',
    setup(_: object, { slots }: SetupContext) {
      const app = getCurrentInstance()!.appContext.config.globalProperties as unknown as {
        $route: RouteLocation
        $router: Router
      }
      const RouterView = resolveComponent('RouterView')
      const picker = createLayoutPicker(layouts, (load) => defineAsyncComponent(load as () => Promise<Component>))
      // The server runs neither of these.
      let stopPreloading: (() => void) | undefined
      onBeforeMount(() => (stopPreloading = picker.preloadFor(app.$router)))
      onUnmounted(() => stopPreloading?.())
      // Its own slot is that of a `<router-view>`, as for `<KeepAlive>` and transitions.
      const page = (): unknown => h(RouterView, null, slots)
      return () => {
        const layout = picker.componentFor(app.$route)
        return layout ? h(layout as Component, null, { default: page }) : page()
      }
    },
  }
}
