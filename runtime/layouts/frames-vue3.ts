// Each `<router-view>` below `LayoutView`, however the app writes it, is given a stand-in route whose component is a
// `<KeepAlive>`. Inside that, a frame holds the real view, on the latest route that was its own.
import {
  cloneVNode,
  computed,
  getCurrentInstance,
  h,
  inject,
  KeepAlive,
  nextTick,
  onActivated,
  onUnmounted,
  provide,
  shallowReactive,
  shallowRef,
  watch,
  type App,
  type Component,
  type ComponentPublicInstance,
  type SetupContext,
  type VNode,
} from 'vue'
import { routeLocationKey, RouterView, routerViewLocationKey, viewDepthKey } from 'vue-router'
import type { LiveRecord, RouteLocation } from '../public-types.js'
import { resume, type Frame, type Keeper } from './keeper.js'

declare const __VUE_OPTIONS_API__: boolean | undefined

type View = LiveRecord & {
  instances: Record<string, unknown>
  enterCallbacks: Record<string, ((page: unknown) => void)[]>
}

const FRAME = Symbol()
const apps = new WeakSet<App>()

/** `$route` is one property for the whole app, so each component in a frame gets one of its own. */
export function giveFramesTheirRoute(app: App): void {
  if (apps.has(app) || (typeof __VUE_OPTIONS_API__ === 'boolean' && !__VUE_OPTIONS_API__)) return
  apps.add(app)
  app.mixin({
    beforeCreate(this: ComponentPublicInstance) {
      const frame = inject<Frame | undefined>(FRAME, undefined)
      if (frame) Object.defineProperty(this, '$route', { configurable: true, get: () => frame.route.value })
    },
  })
}

function provideRoute(frame: Frame): void {
  const fields = {}
  for (const key in frame.route.value)
    Object.defineProperty(fields, key, { enumerable: true, get: () => frame.route.value[key as keyof RouteLocation] })
  provide(routeLocationKey as symbol, shallowReactive(fields))
  provide(FRAME, frame)
}

/** The real view for the record that follows a frame's. */
function realView(parent: Frame, route: RouteLocation, name: string, slots?: object): VNode {
  return h(ViewAt, { parent }, () => h(RouterView as never, { route, name }, slots as never))
}

const ViewAt = {
  props: ['parent'],
  setup(props: { parent: Frame }, { slots }: SetupContext) {
    provide(viewDepthKey, props.parent.depth + 1)
    return () => slots.default!()[0]
  },
}

/** Gives the function that renders the top of the tree. `renderLayout` gives the content of a layout's frame. */
export function framesOf(keeper: Keeper, renderLayout: (frame: Frame) => VNode): () => VNode {
  const components = new WeakMap<Frame, Component>()
  /** Changes when a frame is unmounted. */
  const unmounts = shallowRef(0)

  function outletOf(parent: Frame | undefined): VNode {
    const frame = keeper.shownIn(parent)
    const include = keeper.held.value.filter((each) => each.parent === parent).map(({ name }) => name)
    if (frame && !components.has(frame)) components.set(frame, parent ? pageFrame(frame) : layoutFrame(frame))
    // A list, and no slot, as a `<Transition>` around it looks there for the child to animate.
    return h(KeepAlive, { include }, frame ? [h(components.get(frame)!)] : [])
  }

  function provideStandIn(frame: Frame): void {
    const depth = frame.depth + 1
    const named: Record<string, Component> = {}
    const standIn = computed(() => {
      const route = frame.route.value
      const [record] = route.matched.slice(depth).filter(({ components }) => components)
      const views: Record<string, unknown> = {}
      for (const name of Object.keys(record?.components ?? {}))
        views[name] = named[name] ??= { setup: () => () => realView(frame, frame.route.value, name) }
      // With no child to show, the view stays empty, unless it has to hold on to others.
      if (views.default || keeper.held.value.some(({ parent }) => parent === frame))
        Object.defineProperty(views, 'default', { enumerable: true, get: () => outletOf(frame) })
      const perView = { instances: {}, props: {}, enterCallbacks: {}, leaveGuards: new Set(), updateGuards: new Set() }
      const matched = route.matched.slice()
      matched[depth] = Object.assign({}, record, perView, { components: views })
      return Object.assign({}, route, { matched })
    })
    provide(routerViewLocationKey as symbol, standIn)
    provide(viewDepthKey, depth)
  }

  const layoutFrame = (frame: Frame): Component => ({
    name: frame.name,
    setup() {
      provideRoute(frame)
      provideStandIn(frame)
      return () => renderLayout(frame)
    },
  })

  /** The router knows one instance for each record, and is not told when a kept one comes back. */
  function keepRouterInformed(frame: Frame, page: { value: unknown }): void {
    const recordOf = (): View => frame.route.value.matched[frame.depth] as View
    const register = (): void =>
      void (keeper.shown.value.indexOf(frame) >= 0 && (recordOf().instances.default = page.value))
    let first: RouteLocation | undefined = frame.route.value
    const own = getCurrentInstance()!.proxy!
    onActivated(() => {
      resume(frame, own.$el)
      register()
      if (frame.route.value !== first)
        (recordOf().enterCallbacks.default ?? []).splice(0).forEach((run) => run(page.value))
      first = undefined
    })
    // A view that is unmounted takes its record's instance away, though another frame may be showing that record.
    onUnmounted(() => nextTick(() => unmounts.value++))
    watch(unmounts, register)
  }

  function pageFrame(frame: Frame): Component {
    const Inside = {
      setup(_: object, { slots }: SetupContext) {
        provideRoute(frame)
        provideStandIn(frame)
        return () => slots.default!()[0]
      },
    }
    return {
      name: frame.name,
      setup() {
        const page = shallowRef<unknown>()
        keepRouterInformed(frame, page)
        // A copy each time, or Vue would take a hot update of the page for no change.
        const slots = {
          default: ({ Component }: { Component?: VNode }) =>
            Component && h(Inside, null, () => cloneVNode(Component, { ref: page }, true)),
        }
        return () => realView(frame.parent!, frame.route.value, 'default', slots)
      },
    }
  }

  return () => outletOf(undefined)
}
