// Keeps pages alive on Vue 2, by marking their vnodes as `<keep-alive>` does and giving them their earlier instance.
// Below `LayoutView`, each `<router-view>` marks its page, and `$route` is the route of that page's frame.
import type { RouteLocation } from '../public-types.js'
import { resume, type Cell, type Frame, type Keeper } from './keeper.js'

export interface VNode {
  key?: unknown
  data: {
    keepAlive?: boolean
    routerView?: boolean
    hook: {
      init(vnode: VNode, isHydrating: boolean): void
      prepatch(old: VNode, next: VNode): void
      destroy(vnode: VNode): void
    }
    keptScope?: Scope
  }
  children?: VNode[]
  componentOptions?: { Ctor: { cid: number } }
  componentInstance?: Instance
}

export interface Instance {
  $vnode?: VNode
  $parent?: Instance
  _vnode: VNode
  $root: Instance
  $route: RouteLocation
  $options: { setup?: unknown; _base: Base }
  $createElement(tag?: unknown, data?: object): VNode
  $el: unknown
  $on(event: string, listener: () => void): void
  $destroy(): void
  $nextTick(callback: () => void): void
  _isDestroyed: boolean
  _directInactive: boolean
  _inactive: boolean | null
  _routerRoot?: Instance
  _keptScope?: Scope
  _keptRoot?: Instance
}

interface Context {
  parent: Instance
  props: { name: string }
  data: { keptAround?: Scope }
}

interface Base {
  mixin(options: object): void
  component(name: string): { options: { render(h: unknown, context: Context): VNode } } | undefined
  observable<Value>(value: Value): Value
  util: { defineReactive(object: object, key: string, value: unknown, setter: null, isShallow: boolean): void }
}

/** What the components of one frame share. */
interface Scope {
  frame: Frame
  frames: Frames
  /** Set for a named view, which is in the frame but never stays with it. It has the app's own route. */
  isPassing?: boolean
  /** The view's latest `key`, and the one that its page got. */
  keys?: { given: unknown; used: unknown }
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
      const own = this.$vnode?.data?.keptScope
      const scope = (this._keptScope = own ?? this.$parent?._keptScope)
      // Vue would give a new component `activated` when the layout around it comes back.
      if (own && (own.isPassing || !own.frame.isKept)) this._inactive = false
      if (!scope || scope.isPassing) return
      Object.defineProperty(this, '$route', { configurable: true, get: () => scope.frame.route.value })
      if (this.$options.setup) [this._keptRoot, this.$root] = [this.$root, rootFor(this, scope)]
    },
    created(this: Instance) {
      if (this._keptRoot) this.$root = this._keptRoot
    },
  })
  // An imported `RouterView` has the same constructor. Router 3.0.1 has the second name.
  const { options } = (Vue.component('RouterView') ?? Vue.component('router-view'))!
  const { render } = options
  options.render = (h, context) => {
    const scope = context.data.keptAround ?? context.parent._keptScope
    return scope ? scope.frames.renderView(context, scope.frame, (own) => render(h, own)) : render(h, context)
  }
}

/** The pages that the views in a tree show. */
function pagesIn({ componentInstance, data, children = [] }: VNode, pages: Instance[] = []): Instance[] {
  if (componentInstance && data.routerView) pages.push(componentInstance)
  else if (componentInstance?._vnode) pagesIn(componentInstance._vnode, pages)
  else children.forEach((child) => pagesIn(child, pages))
  return pages
}

const isOrphan = (vm: Instance | undefined): boolean => !!vm && (vm._isDestroyed || isOrphan(vm.$parent))

export class Frames {
  private readonly scopes = new WeakMap<Frame, Scope>()
  /** A hot update gives a component another `cid`. */
  private readonly instances = new Map<Frame, { vm: Instance; cid: number }>()

  constructor(
    private readonly keeper: Keeper,
    private readonly owner: Instance,
  ) {
    prepare(owner.$options._base)
  }

  scopeOf(frame: Frame): Scope {
    if (!this.scopes.has(frame)) this.scopes.set(frame, { frame, frames: this })
    return this.scopes.get(frame)!
  }

  /** Marks a vnode as belonging to a frame, and gives it the frame's kept instance if there is one. */
  mark(vnode: VNode, frame: Frame): VNode {
    if (!vnode.componentOptions) return vnode
    const scope = (vnode.data.keptScope = this.scopeOf(frame))
    // A key that changes with the route would replace a parent, and so lose the pages in it.
    const { keys } = scope
    const used = keys && (keys.given === vnode.key || this.keeper.isHeld(frame)) ? keys.used : vnode.key
    scope.keys = { given: vnode.key, used }
    vnode.key = frame.isKept ? frame.name : used

    const { cid } = vnode.componentOptions.Ctor
    const { hook } = vnode.data
    const { init, prepatch, destroy } = hook
    hook.init = (own, isHydrating) => {
      const kept = this.instances.get(frame)
      const isBack = !!kept && kept.cid === cid && kept.vm._directInactive && !isOrphan(kept.vm)
      if (isBack) own.componentInstance = kept.vm
      frame.isOffScreen.value = false
      // With this mark, Vue runs the `activated` hooks.
      own.data.keepAlive = isBack || frame.isKept
      init(own, isHydrating)
      this.take(frame, own.componentInstance!, cid)
    }
    hook.prepatch = (old, next) => {
      prepatch(old, next)
      this.take(frame, next.componentInstance!, cid)
    }
    hook.destroy = (own) => {
      own.data.keepAlive = this.stays(own.componentInstance!)
      if (own.data.keepAlive) {
        frame.isOffScreen.value = true
        this.destroyPagesIn(own.componentInstance!)
      }
      destroy(own)
    }
    return vnode
  }

  /** Destroys the hidden instances that are no longer kept, innermost first. */
  prune(): void {
    Array.from(this.instances.keys())
      .filter((frame) => !this.keeper.isHeld(frame))
      .sort((a, b) => b.depth - a.depth)
      .forEach((frame) => {
        const { vm } = this.instances.get(frame)!
        if (vm._directInactive) vm.$destroy()
        if (vm._isDestroyed) this.instances.delete(frame)
      })
    this.keeper.afterPruning()
  }

  renderView(context: Context, around: Frame, render: (context: Context) => VNode): VNode {
    const { parent, props } = context
    if (this.keeper.isEmptied(around)) return parent.$createElement()
    if (!this.keeper.isShown(around)) return render(context)
    // The router's own view takes a parent that is just coming back for one that is away, and would show its old page.
    const depth = depthOf(parent)
    let standIn: object | undefined
    for (let count = 0; count < depth; count++) standIn = { $vnode: { data: { routerView: true } }, $parent: standIn }
    const own = { $createElement: parent.$createElement, $route: around.route.value, $parent: standIn }
    const vnode = render(Object.create(context, { parent: { value: own } }))

    const frame = this.keeper.shownIn(around)
    if (props.name === 'default' && frame?.depth === depth) return this.mark(vnode, frame)
    if (vnode.componentOptions) vnode.data.keptScope = { frame: around, frames: this, isPassing: true }
    return vnode
  }

  private stays(vm: Instance): boolean {
    const { frame } = vm._keptScope!
    return this.keeper.isHeld(frame) && this.instances.get(frame)?.vm === vm
  }

  /** Destroys the pages that are not kept inside a component that is being hidden, as destroying it would. */
  private destroyPagesIn(vm: Instance): void {
    pagesIn(vm._vnode).forEach((page) => (this.stays(page) ? this.destroyPagesIn(page) : page.$destroy()))
  }

  private take(frame: Frame, vm: Instance, cid: number): void {
    const old = this.instances.get(frame)?.vm
    if (old && old !== vm && old._directInactive) this.owner.$nextTick(() => old.$destroy())
    if (old !== vm) vm.$on('hook:activated', () => resume(frame, vm.$el))
    this.instances.set(frame, { vm, cid })
    // Router 3.0 is not told when a kept instance comes back.
    const record = frame.route.value.matched[frame.depth] as { instances?: Record<string, unknown> } | undefined
    if (record) record.instances!.default = vm
  }
}

/** Returns how many `<router-view>`s are above an instance, counted as Router 3 does. */
function depthOf(vm: Instance | undefined): number {
  return vm && vm._routerRoot !== vm ? depthOf(vm.$parent) + Number(!!vm.$vnode?.data.routerView) : 0
}
