import {
  defineAsyncComponent,
  getCurrentInstance,
  h,
  onBeforeMount,
  onUnmounted,
  resolveComponent,
  type Component,
  type Slots,
  type VNode,
} from 'vue'
import type { RouteLocation, Router } from '../public-types.js'
import { createLayoutPicker, layoutPropsOf, type LayoutPicker } from './picker.js'
import type { LayoutSet } from './wrap.js'

interface LayoutViewParts {
  globals: { $route: RouteLocation; $router: Router }
  picker: LayoutPicker
  renderLayout(layout: unknown, route: RouteLocation): VNode
}

/** Runs from the mounting of the component to its end. The server does neither. */
export function whileMounted(start: () => () => void): void {
  let stop: (() => void) | undefined
  onBeforeMount(() => (stop = start()))
  onUnmounted(() => stop?.())
}

/** For the `setup` of a `LayoutView`. */
export function useLayouts(layouts: LayoutSet, slots: Slots): LayoutViewParts {
  const globals = getCurrentInstance()!.appContext.config.globalProperties as unknown as LayoutViewParts['globals']
  const RouterView = resolveComponent('RouterView')
  const picker = createLayoutPicker(layouts, (load) => defineAsyncComponent(load as () => Promise<Component>))
  whileMounted(() => picker.preloadFor(globals.$router))
  // Its own slot is that of a `<router-view>`, as for `<KeepAlive>` and transitions.
  const page = (): VNode => h(RouterView, null, slots)
  return {
    globals,
    picker,
    renderLayout: (layout, route) =>
      layout ? h(layout as Component, layoutPropsOf(route), { default: page }) : page(),
  }
}
