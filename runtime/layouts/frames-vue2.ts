// Vue 2 keeps any component whose vnode is marked so, and takes the instance from whoever has one. Below `LayoutView`,
// `<router-view>` marks its page, and `$route` is the latest route that was the frame's own.
import type { RouteLocation } from '../public-types.js'
import { resume, type Cell, type Frame, type Keeper } from './keeper.js'

export interface VNode {
  key?: unknown
  data: {
    keepAlive?: boolean
    hook: { init(vnode: VNode, isHydrating: boolean): void; prepatch(old: VNode, next: VNode): void }
    keptScope?: Scope
  }
  componentOptions?: { Ctor: { cid: number } }
  componentInstance?: Instance
}

export interface Instance {
  $vnode?: VNode
  $parent?: Instance
  $root: Instance
  $route: RouteLocation
  $options: { components: object; setup?: unknown; _base: Base }
  $createElement(tag?: unknown, data?: object): VNode
  $el: unknown
  $on(event: string, listener: () => void): void
  $destroy(): void
  $nextTick(callback: () => void): void
  _isDestroyed: boolean
  _directInactive: boolean
  _keptScope?: Scope
  _keptRoot?: Instance
}

interface Context {
  parent: Instance
  props: { name: string }
  data: { keptAround?: Frame }
}

interface Base {
  mixin(options: object): void
  component(name: string): { options: { props: object; render(h: unknown, context: object): VNode } }
  observable<Value>(value: Value): Value
  util: { defineReactive(object: object, key: string, value: unknown, setter: null, isShallow: boolean): void }
}

/** What the components of one frame share. */
interface Scope {
  frame: Frame
  frames: Frames
  /** For Vue 2.7's `useRoute`. */
  reactiveRoute?: object
}

const prepared = new WeakSet<Base>()

export function cellMaker(Vue: Base): <Value>(value: Value) => Cell<Value> {
  return (value) => {
    const cell = { value }
    Vue.util.defineReactive(cell, 'value', value, null, true)
    return cell
  }
}

/** `useRoute` takes its object from the root, so for the length of `setup` a component has a root of its own. */
function rootFor(vm: Instance, scope: Scope): Instance {
  const { frame } = scope
  if (!scope.reactiveRoute) {
    scope.reactiveRoute = vm.$options._base.observable({})
    for (const key of Object.keys(frame.route.value).concat('redirectedFrom'))
      Object.defineProperty(scope.reactiveRoute, key, {
        configurable: true,
        enumerable: true,
        get: () => frame.route.value[key as keyof RouteLocation],
      })
  }
  return Object.create(vm.$root, { _$route: { value: scope.reactiveRoute } })
}

function prepare(Vue: Base): void {
  if (prepared.has(Vue)) return
  prepared.add(Vue)
  Vue.mixin({
    beforeCreate(this: Instance) {
      const scope = (this._keptScope = this.$vnode?.data?.keptScope ?? this.$parent?._keptScope)
      if (!scope) return
      Object.defineProperty(this, '$route', { configurable: true, get: () => scope.frame.route.value })
      scope.frames.lendViewTo(this)
      if (this.$options.setup) [this._keptRoot, this.$root] = [this.$root, rootFor(this, scope)]
    },
    created(this: Instance) {
      if (this._keptRoot) this.$root = this._keptRoot
    },
  })
}

const isOrphan = (vm: Instance | undefined): boolean => !!vm && (vm._isDestroyed || isOrphan(vm.$parent))

export class Frames {
  private readonly scopes = new WeakMap<Frame, Scope>()
  /** A hot update gives a component another `cid`. */
  private readonly instances = new Map<Frame, { vm: Instance; cid: number }>()
  private readonly view: object

  constructor(
    private readonly keeper: Keeper,
    private readonly owner: Instance,
  ) {
    const Vue = owner.$options._base
    const { props, render } = Vue.component('RouterView').options
    prepare(Vue)
    this.view = {
      name: 'RouterView',
      functional: true,
      props,
      render: (h: unknown, context: Context) => this.renderView(context, (own) => render(h, own)),
    }
    this.lendViewTo(owner)
  }

  lendViewTo({ $options }: Instance): void {
    $options.components = Object.assign(Object.create($options.components), $options.components, {
      RouterView: this.view,
    })
  }

  /** Makes a vnode the frame's, and has it take up the frame's instance if one is kept. */
  mark(vnode: VNode, frame: Frame): VNode {
    if (!vnode.componentOptions) return vnode
    if (!this.scopes.has(frame)) this.scopes.set(frame, { frame, frames: this })
    vnode.data.keptScope = this.scopes.get(frame)
    const isHeld = this.keeper.held.value.indexOf(frame) >= 0
    // A key that changes with the route would replace a parent, and so lose the pages in it.
    if (frame.isKept || (isHeld && vnode.key !== undefined)) vnode.key = frame.name
    if (!isHeld) return vnode

    const { cid } = vnode.componentOptions.Ctor
    const { init, prepatch } = vnode.data.hook
    vnode.data.keepAlive = true
    vnode.data.hook.init = (own, isHydrating) => {
      const kept = this.instances.get(frame)
      if (kept && kept.cid === cid && kept.vm._directInactive && !isOrphan(kept.vm)) own.componentInstance = kept.vm
      init(own, isHydrating)
      this.take(frame, own.componentInstance!, cid)
    }
    vnode.data.hook.prepatch = (old, next) => {
      prepatch(old, next)
      this.take(frame, next.componentInstance!, cid)
    }
    return vnode
  }

  /** Destroys the instances that are no longer held. One that is on the screen has lost its mark, and goes when it is left. */
  prune(held = this.keeper.held.value): void {
    this.instances.forEach(({ vm }, frame) => {
      if (held.indexOf(frame) >= 0) return
      this.instances.delete(frame)
      if (vm.$vnode!.data.keepAlive) vm.$destroy()
    })
  }

  private take(frame: Frame, vm: Instance, cid: number): void {
    const old = this.instances.get(frame)?.vm
    if (old && old !== vm) this.owner.$nextTick(() => old.$destroy())
    if (old !== vm) vm.$on('hook:activated', () => resume(frame, vm.$el))
    this.instances.set(frame, { vm, cid })
    // Router 3.0 is not told when a kept instance comes back.
    const record = frame.route.value.matched[frame.depth] as { instances?: Record<string, unknown> } | undefined
    if (record) record.instances!.default = vm
  }

  private renderView(context: Context, render: (context: object) => VNode): VNode {
    const { parent, props, data } = context
    const around = data.keptAround ?? parent._keptScope?.frame ?? this.keeper.shownIn(undefined)!
    const frame = this.keeper.shownIn(around)
    // A named view, or one inside it, is not kept.
    const isPlain = props.name !== 'default' || depthOf(parent) !== around.depth + 1
    if (isPlain) return render(context)
    if (!frame) return parent.$createElement()
    // The router's own view takes a parent that is just coming back for one that is away, and would show its old page.
    let standIn: object | undefined
    for (let depth = 0; depth < frame.depth; depth++)
      standIn = { $vnode: { data: { routerView: true } }, $parent: standIn }
    const own = { $createElement: parent.$createElement, $route: frame.route.value, $parent: standIn }
    return this.mark(render(Object.create(context, { parent: { value: own } })), frame)
  }
}

function depthOf(vm: Instance | undefined): number {
  return vm ? depthOf(vm.$parent) + Number(!!(vm.$vnode?.data as { routerView?: boolean } | undefined)?.routerView) : 0
}
