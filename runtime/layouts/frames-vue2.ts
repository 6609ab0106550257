// Keeps pages alive on Vue 2, by marking their vnodes as `<keep-alive>` does and giving them their earlier instance.
// Below `LayoutView`, each `<router-view>` marks its page, and `$route` is the route of that page's frame.
import type { RouteLocation } from '../public-types.js'
import { chainOf, instancesOf, isInKeptPage, resume, type Cell, type Frame, type Keeper } from './keeper.js'
import { IS_DEVELOPMENT, warnOfView } from './warnings.js'

export interface VNode {
  key?: unknown
  elm?: Node
  data: {
    keepAlive?: boolean
    routerView?: boolean
    hook: {
      init(vnode: VNode, isHydrating: boolean): void
      prepatch(old: VNode, next: VNode): void
      destroy(vnode: VNode): void
      remove?(vnode: VNode, remove: () => void): void
    }
    keptScope?: Scope
    /** Set where `keepAlive` is ours, and not that of a `<keep-alive>`. */
    isKeptByFrame?: boolean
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
  $options: { setup?: unknown; router?: unknown; __file?: string; _base: Base }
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
  /** Each removes the element of a page that was left inside it while it faded out. */
  removals?: (() => void)[]
  /** For Vue 2.7's `useRoute`. */
  reactiveRoute?: object
}

const prepared = new WeakSet<Base>()

/** An imported `RouterView` has the same constructor. Router 3.0.1 has the second name. */
const viewOf = (Vue: Base): ReturnType<Base['component']> => Vue.component('RouterView') ?? Vue.component('router-view')

export function cellMaker(Vue: Base): <Value>(value: Value) => Cell<Value> {
  return (value) => {
    const cell = { value }
    Vue.util.defineReactive(cell, 'value', value, null, true)
    return cell
  }
}

/** Whether Vue and the router have the private fields that this file uses. `vm` is a component that is being created. */
export function canKeepPages(vm: Instance): boolean {
  const Vue = vm.$options._base
  const { data, componentOptions } = vm.$createElement({ render() {} })
  const hasFields = ['_vnode', '_inactive', '_directInactive', '_isDestroyed', '_routerRoot'].every(
    (name) => name in vm,
  )
  const hasHooks = ['init', 'prepatch', 'destroy'].every((name) => name in (data?.hook ?? {}))
  const hasOthers = [componentOptions?.Ctor.cid, Vue?.util?.defineReactive, Vue && viewOf(Vue)?.options?.render].every(
    Boolean,
  )
  return hasFields && hasHooks && hasOthers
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

const isCachedByApp = (vnode: VNode | undefined): boolean => !!vnode?.data?.keepAlive && !vnode.data.isKeptByFrame

/** An instance and those around it. */
const outwards = (vm: Instance | undefined): Instance[] => (vm ? [vm].concat(outwards(vm.$parent)) : [])

/** With this mark, Vue runs the `activated` and `deactivated` hooks, and spares the instance. */
function markAsKept(vnode: VNode, isKept: boolean | undefined): void {
  if (!isCachedByApp(vnode)) vnode.data.keepAlive = vnode.data.isKeptByFrame = isKept
}

function prepare(Vue: Base): void {
  if (prepared.has(Vue)) return
  prepared.add(Vue)
  Vue.mixin({
    beforeCreate(this: Instance) {
      const own = this.$vnode?.data?.keptScope
      const isFresh = own && (own.isPassing || !own.frame.isKept)
      // Vue would give a new component `activated` when the layout around it comes back.
      if (isFresh && !outwards(this).some((vm) => isCachedByApp(vm.$vnode))) this._inactive = false
      // A router of its own has nothing to do with the app's pages.
      if (this.$options.router) return
      const scope = (this._keptScope = own ?? this.$parent?._keptScope)
      if (!scope || scope.isPassing) return
      Object.defineProperty(this, '$route', { configurable: true, get: () => scope.frame.route.value })
      if (this.$options.setup) [this._keptRoot, this.$root] = [this.$root, rootFor(this, scope)]
    },
    created(this: Instance) {
      if (this._keptRoot) this.$root = this._keptRoot
    },
  })
  const { options } = viewOf(Vue)!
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

const isOrphan = (vm: Instance): boolean => outwards(vm).some((each) => each._isDestroyed)

const fileAround = (vm?: Instance): string | undefined => vm && (vm.$options.__file ?? fileAround(vm.$parent))

export class Frames {
  private readonly scopes = new WeakMap<Frame, Scope>()
  /** A hot update gives a component another `cid`. `isShelved` is not set where only the app's `<keep-alive>` hid it. */
  private readonly instances = new Map<Frame, { vm: Instance; cid: number; isShelved?: boolean }>()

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
  mark(vnode: VNode, wanted: Frame): VNode {
    if (!vnode.componentOptions) return vnode
    const frame = this.rekey(vnode, wanted)
    const scope = (vnode.data.keptScope = this.scopeOf(frame))
    const { cid } = vnode.componentOptions.Ctor
    const { hook } = vnode.data
    const { init, prepatch, destroy } = hook
    hook.init = (own, isHydrating) => {
      const kept = this.instances.get(frame)
      const isBack = !!kept?.isShelved && kept.cid === cid && !isOrphan(kept.vm)
      if (isBack) own.componentInstance = kept.vm
      else if (IS_DEVELOPMENT && frame.isKept && kept?.cid === cid && !own.componentInstance)
        warnOfView('lost', fileAround(this.instances.get(frame.parent!)?.vm ?? kept.vm.$parent))
      scope.removals?.splice(0).forEach((remove) => remove())
      frame.isOffScreen.value = false
      markAsKept(own, isBack || frame.isKept)
      init(own, isHydrating)
      this.note(frame, own.componentInstance!, cid)
    }
    hook.prepatch = (old, next) => {
      prepatch(old, next)
      this.note(frame, next.componentInstance!, cid)
    }
    hook.destroy = (own) => {
      const stays = this.stays(own.componentInstance!)
      markAsKept(own, stays)
      if (stays) this.shelve(own.componentInstance!)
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
        const { vm, isShelved } = this.instances.get(frame)!
        if (isShelved) vm.$destroy()
        if (vm._isDestroyed) this.instances.delete(frame)
      })
    this.keeper.afterPruning()
  }

  renderView(context: Context, around: Frame, render: (context: Context) => VNode): VNode {
    const { parent, props } = context
    if (this.keeper.isEmptied(around)) return parent.$createElement()
    // What returns is `_inactive` until it has rendered, and Routers before 3.1.5 would show their last page in it.
    const inactive = outwards(parent).filter((vm) => vm._inactive)
    if (!this.keeper.isShown(around) || inactive.some((vm) => vm._directInactive)) return render(context)
    inactive.forEach((vm) => (vm._inactive = false))
    const vnode = render(context)
    inactive.forEach((vm) => (vm._inactive = true))
    if (!vnode.componentOptions) return vnode
    // The page stays in sight for as long as a transition shows the hidden layout or parent around it.
    vnode.data.hook.remove = ({ elm }, remove) => {
      if (!around.isOffScreen.value || !document.body.contains(elm!)) return remove()
      const scope = this.scopeOf(around)
      scope.removals = (scope.removals ?? []).concat(remove)
    }
    const frame = this.keeper.shownIn(around)
    if (props.name === 'default' && frame?.depth === depthOf(parent)) return this.mark(vnode, frame)
    vnode.data.keptScope = { frame: around, frames: this, isPassing: true }
    return vnode
  }

  /** Returns the frame for a view's vnode, and gives the vnode a key that replaces its instance when the view's would. */
  private rekey(vnode: VNode, wanted: Frame): Frame {
    // A kept page takes no notice of the keys around it, but the pages inside it have to.
    const keysAround = chainOf(wanted.parent).map((each) => String(this.scopeOf(each).keys?.given))
    const isInside = !wanted.isKept && isInKeptPage(wanted.parent)
    const given = isInside ? [wanted.name, keysAround, String(vnode.key)].join() : vnode.key
    const isSame = wanted.isTaken && this.scopeOf(wanted).keys?.given === given
    const frame = isSame ? wanted : this.keeper.take(wanted, given)
    const scope = this.scopeOf(frame)
    const fresh = frame.isKept ? frame.name : frame.isExtra ? `${frame.name} ${String(given)}` : given
    const isUnchanged = scope.keys && (scope.keys.given === given || this.keeper.mustStay(frame))
    scope.keys = { given, used: isUnchanged ? scope.keys!.used : fresh }
    vnode.key = scope.keys.used
    return frame
  }

  private stays(vm: Instance): boolean {
    const frame = vm._keptScope?.frame
    return !!frame && this.keeper.mustStay(frame) && this.instances.get(frame)?.vm === vm
  }

  /** Hides an instance. The pages in it that are not kept are destroyed, as they would be with it. */
  private shelve(vm: Instance): void {
    const { frame } = vm._keptScope!
    this.instances.get(frame)!.isShelved = frame.isOffScreen.value = true
    // The router would hand it to the `beforeRouteEnter` callback of another path.
    if (instancesOf(frame).default === vm) instancesOf(frame).default = undefined
    this.destroyPagesIn(vm)
  }

  private destroyPagesIn(vm: Instance): void {
    pagesIn(vm._vnode).forEach((page) => {
      if (this.stays(page)) this.destroyPagesIn(page)
      else if (!isCachedByApp(page.$vnode)) page.$destroy()
    })
  }

  private note(frame: Frame, vm: Instance, cid: number): void {
    const old = this.instances.get(frame)
    if (old?.isShelved && old.vm !== vm) this.owner.$nextTick(() => old.vm.$destroy())
    if (old?.vm !== vm) vm.$on('hook:activated', () => resume(frame, vm.$el))
    this.instances.set(frame, { vm, cid })
    // Router 3.0 is not told when a kept instance comes back.
    instancesOf(frame).default = vm
  }
}

/** Returns how many `<router-view>`s are above an instance, counted as Router 3 does. */
function depthOf(vm: Instance | undefined): number {
  return vm && vm._routerRoot !== vm ? depthOf(vm.$parent) + Number(!!vm.$vnode?.data.routerView) : 0
}
