// Keeps pages alive on Vue 3. Each `<router-view>` below `LayoutView` gets a route in which a stand-in component
// replaces each kept page and each parent. Any other page is rendered by the view itself, exactly as with `keepAlive`
// off.
import {
  customRef,
  getCurrentInstance,
  inject,
  provide,
  shallowReactive,
  type Component,
  type ComponentPublicInstance,
  type Ref,
} from 'vue'
import { matchedRouteKey, routeLocationKey, routerViewLocationKey, viewDepthKey } from 'vue-router'
import type { LiveRecord, RouteLocation } from '../public-types.js'
import { resume, type Frame, type Keeper } from './keeper.js'
import { clearShelf, forgetMergedOptions, standInFor, type Shelf } from './shelf-vue3.js'

declare const __VUE_OPTIONS_API__: boolean | undefined

/** What the components in a frame inject. */
interface Surroundings {
  frame: Frame
  /** What `useRoute()` gives outside all frames. */
  appRoute: unknown
}

const SURROUNDINGS = Symbol()
const apps = new WeakSet<object>()

/** Unlike a `computed`, it outlives the component that provides it. */
const refTo = <Value>(get: () => Value): Ref<Value> => customRef(() => ({ get, set() {} }))

/** `$route` is one property for the whole app, so each component in a frame gets one of its own. That ends at the next view. */
function giveFramesTheirRoute(): void {
  const { appContext } = getCurrentInstance()!
  if (apps.has(appContext) || (typeof __VUE_OPTIONS_API__ === 'boolean' && !__VUE_OPTIONS_API__)) return
  apps.add(appContext)
  appContext.app.mixin({
    beforeCreate(this: ComponentPublicInstance<{ route?: unknown }>) {
      const around = inject<Surroundings | undefined>(SURROUNDINGS, undefined)
      if (!around) return
      if (this.$options.name !== 'RouterView')
        return void Object.defineProperty(this, '$route', { configurable: true, get: () => around.frame.route.value })
      provide(SURROUNDINGS, undefined)
      if (!this.$props.route) provide(routeLocationKey as symbol, around.appRoute)
    },
  })
  forgetMergedOptions(appContext)
}

function reactiveRouteOf(frame: Frame): object {
  const fields = {}
  for (const key in frame.route.value)
    Object.defineProperty(fields, key, { enumerable: true, get: () => frame.route.value[key as keyof RouteLocation] })
  return shallowReactive(fields)
}

/** All that the view reads and writes goes to the record itself, but for its default component. */
function recordWith(record: LiveRecord, standIn: Component): LiveRecord {
  const own: Record<string | symbol, unknown> = {
    components: Object.assign({}, record.components, { default: standIn }),
    aliasOf: record.aliasOf ?? record,
  }
  return new Proxy(record, {
    get: (_, key) => (key === 'components' || key === 'aliasOf' ? own[key] : Reflect.get(record, key)),
  })
}

const recordOf = (frame: Frame): LiveRecord | undefined => frame.route.value.matched[frame.depth]

const instancesOf = (frame: Frame): Record<string, unknown> | undefined =>
  (recordOf(frame) as { instances?: Record<string, unknown> } | undefined)?.instances

/** The state of one `LayoutView`. Create it in `setup`. `bare` is used as the layout of pages that have none. */
export class Frames {
  private readonly standIns = new Map<Frame, { shelf: Shelf; component: Component }>()
  /** The instances that are mounted in a stand-in. */
  private readonly pages = new Map<Frame, unknown>()
  private readonly appRoute = inject(routeLocationKey as symbol)
  /** The route that the views get, and the frames that it was made for. */
  private latest?: { frames: Frame[]; route: RouteLocation }

  constructor(
    private readonly keeper: Keeper,
    private readonly bare: unknown,
  ) {
    giveFramesTheirRoute()
  }

  standInOf(frame: Frame): Component {
    if (!this.standIns.has(frame)) {
      const shelf = this.shelfFor(frame)
      this.standIns.set(frame, { shelf, component: standInFor(shelf, (shelf.component() as { name?: string }).name) })
    }
    return this.standIns.get(frame)!.component
  }

  /** Unmounts the hidden instances that are no longer kept, innermost first. */
  prune(): void {
    const { keeper, standIns } = this
    Array.from(standIns.keys())
      .filter((frame) => !keeper.isHeld(frame))
      .sort((a, b) => b.depth - a.depth)
      .forEach((frame) => {
        clearShelf(standIns.get(frame)!.shelf)
        if (!keeper.isShown(frame)) standIns.delete(frame)
      })
    keeper.afterPruning()
  }

  /**
   * Whether a frame needs a stand-in. A parent gets one from the start, since adding it later would recreate the
   * parent.
   */
  private needsStandIn(frame: Frame): boolean {
    const { components, children = [] } = recordOf(frame)!
    if (!components!.default) return false
    if (this.standIns.has(frame) || frame.isKept || this.keeper.isHeld(frame)) return true
    const isMounted = !!this.latest && this.latest.frames.indexOf(frame) >= 0
    return !isMounted && (children.length > 0 || !!this.keeper.shownIn(frame))
  }

  private routeForViewsIn(frame: Frame): RouteLocation {
    const [route, frames] = [frame.route.value, this.keeper.shown.value]
    if (this.keeper.isEmptied(frame))
      return Object.assign({}, route, { matched: route.matched.slice(0, frame.depth + 1) })
    if (!this.keeper.isShown(frame)) return route
    if (this.latest?.frames !== frames) {
      const replaced = frames.slice(1).filter((each) => this.needsStandIn(each))
      const matched = route.matched.slice()
      replaced.forEach((each) => (matched[each.depth] = recordWith(matched[each.depth], this.standInOf(each))))
      this.latest = { frames, route: replaced.length ? Object.assign({}, route, { matched }) : route }
    }
    return this.latest.route
  }

  private shelfFor(frame: Frame): Shelf {
    let component: unknown
    return {
      // A hot update of the routes may bring another.
      component: () => {
        if (frame.depth < 0) return frame.layout ?? this.bare
        return (component = (this.keeper.isShown(frame) && recordOf(frame)!.components!.default) || component)
      },
      // With no layout, there is nothing around the page to keep.
      keeps: () => this.keeper.isHeld(frame) && (frame.depth >= 0 || !!frame.layout),
      isOffScreen: frame.isOffScreen,
      activatesOnMount: !!frame.isKept,
      provide: () => {
        provide(SURROUNDINGS, { frame, appRoute: this.appRoute })
        provide(routeLocationKey as symbol, reactiveRouteOf(frame))
        provide(
          routerViewLocationKey as symbol,
          refTo(() => this.routeForViewsIn(frame)),
        )
        provide(viewDepthKey, frame.depth + 1)
        if (frame.depth >= 0)
          provide(
            matchedRouteKey as symbol,
            refTo(() => recordOf(frame)),
          )
      },
      onShown: (page, root) => {
        resume(frame, root)
        if (frame.depth >= 0) this.pages.set(frame, page)
        this.informRouter()
      },
      onLeft: (page) => {
        const instances = instancesOf(frame)
        if (instances?.default === page) instances!.default = null
        if (this.pages.get(frame) === page) this.pages.delete(frame)
        this.informRouter()
      },
    }
  }

  /** The router asks the guards of one instance for each record, and loses track where two paths of one record take turns. */
  private informRouter(): void {
    this.pages.forEach((page, frame) => this.keeper.isShown(frame) && (instancesOf(frame)!.default = page))
  }
}
