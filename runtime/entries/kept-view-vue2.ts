// `LayoutView` with `layouts.keepAlive`.
import { canKeepPages, cellMaker, Frames, type Instance } from '../layouts/frames-vue2.js'
import { Keeper } from '../layouts/keeper.js'
import { layoutViewBase, renderLayout, type LayoutViewInstance } from '../layouts/view-vue2.js'
import { IS_DEVELOPMENT, warnOfView } from '../layouts/warnings.js'
import type { LayoutSet } from '../layouts/wrap.js'

type KeptView = Instance &
  LayoutViewInstance & {
    $watch(read: () => unknown, listener: () => void, options?: object): void
    /** Missing where pages cannot be kept. */
    keeper?: Keeper
    frames: Frames
    stop?(): void
  }

export function createLayoutView(layouts: LayoutSet, max?: number): object {
  return {
    name: 'LayoutView',
    mixins: [layoutViewBase(layouts)],
    created(this: KeptView) {
      if (IS_DEVELOPMENT && !canKeepPages(this)) return warnOfView('version')
      this.keeper = new Keeper(cellMaker(this.$options._base), this.picker.componentFor, max)
      this.frames = new Frames(this.keeper, this)
      this.keeper.visit(this.$route)
    },
    beforeMount(this: KeptView) {
      const { keeper, $router } = this
      if (!keeper) return
      this.stop = keeper.start($router)
      // At once, so that the pages render in the tick that `scrollBehavior` waits for.
      this.$watch(
        () => this.$route,
        () => keeper.visit(this.$route),
        { sync: true },
      )
      this.$watch(
        () => keeper.held.value,
        () => this.$nextTick(() => this.frames.prune()),
      )
    },
    beforeDestroy(this: KeptView) {
      if (!this.keeper) return
      this.stop?.()
      this.keeper.drop()
      this.frames.prune()
    },
    render(this: KeptView) {
      if (!this.keeper) return renderLayout(this.$createElement, this.picker.componentFor(this.$route), this.$route)
      const frame = this.keeper.shownIn(undefined)!
      // A layout that is away still has its slot, which must not show another layout's page.
      const vnode = renderLayout(this.$createElement, frame.layout, frame.route.value, {
        keptAround: this.frames.scopeOf(frame),
      })
      return frame.layout ? this.frames.mark(vnode, frame) : vnode
    },
  }
}
