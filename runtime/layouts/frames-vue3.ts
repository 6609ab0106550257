// Keeps pages alive on Vue 3. The `<router-view>`s below `LayoutView` render a stand-in component in place of each kept
// page and each parent. Any other page is rendered by the view itself, exactly as with `keepAlive` off.
import { customRef, inject, provide, shallowReactive, type Component, type Ref } from 'vue'
import { matchedRouteKey, routeLocationKey, routerViewLocationKey, viewDepthKey } from 'vue-router'
import type { LiveRecord, RouteLocation } from '../public-types.js'
import { instancesOf, resume, type Frame, type Keeper } from './keeper.js'
import { giveFramesTheirRoute, provideSurroundings } from './own-route-vue3.js'
import { restoreScrolling } from './scrolling.js'
import { clearShelf, standInFor, type Shelf } from './shelf-vue3.js'
import { componentOf, provideStandIns } from './stand-ins-vue3.js'

/** Unlike a `computed`, it outlives the component that provides it. */
const refTo = <Value>(get: () => Value): Ref<Value> => customRef(() => ({ get, set() {} }))

function reactiveRouteOf(frame: Frame): object {
  const fields = {}
  for (const key in frame.route.value)
    Object.defineProperty(fields, key, { enumerable: true, get: () => frame.route.value[key as keyof RouteLocation] })
  return shallowReactive(fields)
}

const recordOf = (frame: Frame): LiveRecord | undefined => frame.route.value.matched[frame.depth]

/** The state of one `LayoutView`. Create it in `setup`. `bare` is used as the layout of pages that have none. */
export class Frames {
  private readonly standIns = new Map<Frame, Component>()
  private readonly shelves = new Map<Frame, Shelf>()
  /** The instances that are mounted in a stand-in. */
  private readonly pages = new Map<Frame, unknown>()
  private readonly appRoute = inject(routeLocationKey as symbol)
  /** The frames that the views have last rendered, and those of them that have a stand-in. */
  private latest?: { frames: Frame[]; replaced: Frame[] }

  constructor(
    private readonly keeper: Keeper,
    private readonly bare: unknown,
  ) {
    giveFramesTheirRoute()
  }

  standInOf(first: Frame): Component {
    let frame = first
    const takeShelf = (key: unknown): Shelf => {
      const taken = this.keeper.take(frame, key)
      // The view has rendered this component already, and would start over if it were given another.
      if (taken !== frame) this.standIns.set(taken, this.standIns.get(frame)!).delete(frame)
      return this.shelfOf((frame = taken))
    }
    if (!this.standIns.has(frame)) this.standIns.set(frame, standInFor(takeShelf, this.shelfOf(frame).component()))
    return this.standIns.get(frame)!
  }

  /** Unmounts the hidden instances that are no longer kept, innermost first. */
  prune(): void {
    const { keeper, shelves, standIns } = this
    Array.from(shelves.keys())
      .filter((frame) => !keeper.isHeld(frame))
      .sort((a, b) => b.depth - a.depth)
      .forEach((frame) => {
        clearShelf(shelves.get(frame)!)
        // The app's own `<KeepAlive>` knows a parent by its stand-in.
        if (!keeper.frames.has(frame)) [shelves, standIns].forEach((map) => map.delete(frame))
      })
    keeper.afterPruning()
  }

  /**
   * Whether a frame needs a stand-in. A parent gets one from the start, since adding it later would recreate the
   * parent.
   */
  private needsStandIn(frame: Frame): boolean {
    const record = recordOf(frame)!
    if (!componentOf(record)) return false
    if (this.standIns.has(frame) || frame.isKept || this.keeper.isHeld(frame)) return true
    const isMounted = !!this.latest && this.latest.frames.indexOf(frame) >= 0
    return !isMounted && (!!record.children?.length || !!this.keeper.shownIn(frame))
  }

  private routeForViewsIn(frame: Frame): RouteLocation {
    const route = frame.route.value
    if (this.keeper.isEmptied(frame))
      return Object.assign({}, route, { matched: route.matched.slice(0, frame.depth + 1) })
    return route
  }

  private standInAt(record: LiveRecord): Component | undefined {
    const frames = this.keeper.shown.value
    if (this.latest?.frames !== frames)
      this.latest = { frames, replaced: frames.slice(1).filter((each) => this.needsStandIn(each)) }
    const frame = this.latest.replaced.find((each) => recordOf(each) === record)
    return frame && this.standInOf(frame)
  }

  private shelfOf(frame: Frame): Shelf {
    if (!this.shelves.has(frame)) this.shelves.set(frame, this.createShelf(frame))
    return this.shelves.get(frame)!
  }

  private createShelf(frame: Frame): Shelf {
    let component: unknown
    return {
      // A hot update of the routes may bring another.
      component: () => {
        if (frame.depth < 0) return frame.layout ?? this.bare
        return (component = (this.keeper.isShown(frame) && componentOf(recordOf(frame)!)) || component)
      },
      // With no layout, there is nothing around the page to keep.
      keeps: () => this.keeper.mustStay(frame) && (frame.depth >= 0 || !!frame.layout),
      isOffScreen: frame.isOffScreen,
      activatesOnMount: !!frame.isKept,
      provide: () => {
        provideSurroundings(frame, this.appRoute)
        provideStandIns((record) => (this.keeper.isShown(frame) ? this.standInAt(record) : undefined))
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
      onFading: (root) => restoreScrolling(frame.positions ?? [], root),
      onLeft: (page) => {
        if (instancesOf(frame).default === page) instancesOf(frame).default = null
        if (this.pages.get(frame) === page) this.pages.delete(frame)
        this.informRouter()
      },
    }
  }

  /** The router asks the guards of one instance for each record, and loses track where two paths of one record take turns. */
  private informRouter(): void {
    this.pages.forEach((page, frame) => this.keeper.isShown(frame) && (instancesOf(frame).default = page))
  }
}
