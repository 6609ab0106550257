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
  RouterView: unknown
  /** `standIn` is rendered in place of the layout, or of the view where there is no layout. */
  renderLayout(layout: unknown, route: RouteLocation, standIn?: Component): VNode
}

/** Calls `start` when the component is mounted, and its result when it is unmounted. Neither happens on the server. */
export function whileMounted(start: () => () => void): void {
  let stop: (() => void) | undefined
  onBeforeMount(() => (stop = start()))
  onUnmounted(() => stop?.())
}

/** Sets up what both kinds of `LayoutView` share on Vue 3. Call it in `setup`. */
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
    RouterView,
    renderLayout: (layout, route, standIn) =>
      layout
        ? h(standIn ?? (layout as Component), layoutPropsOf(route), { default: page })
        : h(standIn ?? RouterView, null, slots),
  }
}
