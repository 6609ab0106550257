// `LayoutView` with `layouts.keepAlive`.
import { cellMaker, Frames, type Instance } from '../layouts/frames-vue2.js'
import { Keeper } from '../layouts/keeper.js'
import { layoutViewBase, renderLayout, type LayoutViewInstance } from '../layouts/view-vue2.js'
import type { LayoutSet } from '../layouts/wrap.js'
import type { RouteLocation } from '../public-types.js'

type KeptView = Instance &
  LayoutViewInstance & {
    $router: { afterEach(hook: (to: RouteLocation) => void): () => void }
    $watch(read: () => unknown, listener: () => void): void
    keeper: Keeper
    frames: Frames
    stops?: (() => void)[]
  }

export function createLayoutView(layouts: LayoutSet, max?: number): object {
  return {
    name: 'LayoutView',
    mixins: [layoutViewBase(layouts)],
    created(this: KeptView) {
      this.keeper = new Keeper(cellMaker(this.$options._base), this.picker.componentFor, max)
      this.frames = new Frames(this.keeper, this)
      this.keeper.visit(this.$route)
    },
    beforeMount(this: KeptView) {
      const { keeper, $router } = this
      this.stops = [$router.afterEach((to) => keeper.visit(to)), keeper.start($router)]
      this.$watch(
        () => keeper.held.value,
        () => this.$nextTick(() => this.frames.prune()),
      )
    },
    destroyed(this: KeptView) {
      this.stops?.forEach((stop) => stop())
      this.frames.prune([])
    },
    render(this: KeptView) {
      const frame = this.keeper.shownIn(undefined)!
      // A layout that is away still has its slot, which must not show another layout's page.
      const vnode = renderLayout(this.$createElement, frame.layout, frame.route.value, { keptAround: frame })
      return frame.layout ? this.frames.mark(vnode, frame) : vnode
    },
  }
}
