// Keeps a component alive after its `<router-view>` has stopped rendering it. A real `<KeepAlive>` would have to wrap
// every page at all times, and would take the slots, `ref`s and fallbacks meant for the page. So this uses the
// renderer's private protocol for `<KeepAlive>`. No other file uses private fields of Vue 3's renderer.
import {
  cloneVNode,
  getCurrentInstance,
  h,
  isVNode,
  onBeforeUnmount,
  onMounted,
  onUnmounted,
  type AppContext,
  type Component,
  type ComponentInternalInstance,
  type SetupContext,
  type VNode,
} from 'vue'

type Hooks = (() => void)[] | null
/** `a` and `da` hold the `activated` and `deactivated` hooks of a component and of all inside it. */
type Instance = ComponentInternalInstance & { a: Hooks; da: Hooks; suspense: unknown; ctx: Protocol }

interface Renderer {
  p(...values: unknown[]): void
  m(vnode: VNode, container: unknown, anchor: unknown, moveType: number, suspense: unknown): void
  um(vnode: VNode, parent: Instance, suspense: unknown): void
  o: { createElement(tag: string): unknown }
}

interface Protocol {
  renderer?: Renderer
  activate(vnode: VNode, container: unknown, anchor: unknown, namespace: unknown, isOptimized: boolean): void
  deactivate(vnode: VNode): boolean
}

const [SHOULD_KEEP_ALIVE, KEPT_ALIVE] = [256, 512]
const [ENTER, LEAVE] = [0, 1]

/** The place for one instance. */
export interface Shelf {
  /** The `Holder` that last had the instance, as its `subTree`. */
  holder?: Instance
  isOffScreen: { value: boolean }
  /** The component to render. */
  component(): unknown
  /** Whether the instance is to stay when its view lets go. */
  keeps(): boolean
  /** Whether it gets `activated` after `mounted` too, as under `<KeepAlive>`. */
  activatesOnMount: boolean
  /** Provides what the instance injects. */
  provide(): void
  /** Gets what a `ref` to the instance gives, and its root node. */
  onShown(page: unknown, root: unknown): void
  onLeft(page: unknown): void
}

/** The holders whose instance is off the screen. */
const shelved = new WeakSet<Instance>()

/** The outermost `<router-view>`s in a tree. */
function viewsIn(vnode: unknown, views: Instance[] = []): Instance[] {
  if (!isVNode(vnode)) return views
  const { component, suspense, children } = vnode
  if (component && component.type.name === 'RouterView') views.push(component as Instance)
  else if (component) viewsIn(component.subTree, views)
  else if (suspense) viewsIn(suspense.activeBranch, views)
  else if (Array.isArray(children)) children.forEach((child) => viewsIn(child, views))
  return views
}

/** A hook does not run below a deactivated component. So the pages in nested views are left out, which have their own shelves or none. */
function runHooks(vnode: VNode, kind: 'a' | 'da'): void {
  const hooks = (vnode.component as Instance)[kind]
  const views = hooks ? viewsIn(vnode) : []
  views.forEach((view) => (view.isDeactivated = true))
  hooks?.slice().forEach((hook) => hook())
  views.forEach((view) => (view.isDeactivated = false))
}

function runVNodeHook(props: VNode['props'], name: 'onVnodeMounted' | 'onVnodeUnmounted', vnode: VNode): void {
  ;([] as unknown[]).concat(props?.[name] ?? []).forEach((hook) => (hook as (vnode: VNode) => void)(vnode))
}

/** Takes away what speaks to the view, which by now shows another page. */
function detach(vnode: VNode): void {
  const props = Object.assign({}, vnode.props)
  Object.keys(props).forEach((key) => /^onVnode/.test(key) && delete props[key])
  Object.assign(vnode, { props, ref: null })
}

/** Unmounts the instance, if it is off the screen. */
export function clearShelf(shelf: Shelf): void {
  const { holder } = shelf
  if (!holder || !shelved.delete(holder)) return
  shelf.holder = undefined
  holder.ctx.renderer!.um(holder.subTree, holder, null)
}

function hold(shelf: Shelf, holder: Instance, renderer: Renderer, pageOf: () => unknown): void {
  const { ctx, suspense } = holder
  let [isBack, hasShown] = [false, false]
  let lastProps: VNode['props']

  ctx.activate = (vnode, container, anchor, namespace, isOptimized) => {
    const page = Object.assign(vnode.component!, { parent: holder, isDeactivated: false })
    vnode.shapeFlag &= ~KEPT_ALIVE
    isBack = true
    renderer.m(vnode, container, anchor, ENTER, suspense)
    renderer.p(page.vnode, vnode, container, anchor, page, suspense, namespace, null, isOptimized)
  }
  ctx.deactivate = (vnode) => {
    vnode.shapeFlag &= ~SHOULD_KEEP_ALIVE
    shelf.isOffScreen.value = true
    // The pages inside go first, as they would if this component were unmounted.
    viewsIn(vnode).forEach((view) => view.update())
    lastProps = vnode.props
    detach(vnode)
    shelved.add(holder)
    renderer.m(vnode, renderer.o.createElement('div'), null, LEAVE, suspense)
    return true
  }

  onMounted(() => {
    const { subTree } = holder
    hasShown = true
    subTree.component!.isDeactivated = false
    shelf.onShown(pageOf(), subTree.el)
    if (isBack || shelf.activatesOnMount) runHooks(subTree, 'a')
    if (isBack) runVNodeHook(subTree.props, 'onVnodeMounted', subTree)
  })
  onBeforeUnmount(() => {
    if (shelf.holder !== holder) return
    // A new instance that `<Suspense>` is still waiting for has nothing to keep.
    if (shelf.keeps() && (hasShown || isBack)) holder.subTree.shapeFlag |= SHOULD_KEEP_ALIVE
    else shelf.holder = undefined
  })
  onUnmounted(() => {
    if (lastProps === undefined) return shelf.onLeft(pageOf())
    const { subTree } = holder
    if (hasShown) runHooks(subTree, 'da')
    runVNodeHook(lastProps, 'onVnodeUnmounted', subTree)
    // Under a changing `key`, the next view has taken it up already.
    subTree.component!.isDeactivated = shelved.has(holder)
    shelf.onLeft(pageOf())
  })
}

/** Makes the vnode take up the instance on the shelf, if that is of its component. */
function takeUp(shelf: Shelf, holder: Instance, vnode: VNode): void {
  const old = shelf.holder
  if (old && old.subTree.type === vnode.type && shelved.delete(old))
    Object.assign(vnode, {
      el: old.subTree.el,
      component: old.subTree.component,
      shapeFlag: vnode.shapeFlag | KEPT_ALIVE,
    })
  else clearShelf(shelf)
  shelf.holder = holder
  shelf.isOffScreen.value = false
}

const Holder = {
  name: 'Holder',
  __isKeepAlive: true,
  props: ['shelf'],
  setup({ shelf }: { shelf: Shelf }, { slots }: SetupContext) {
    const holder = getCurrentInstance() as Instance
    const { renderer } = holder.ctx
    let page: unknown
    if (renderer) hold(shelf, holder, renderer, () => page)
    else if (typeof document !== 'undefined' && !holder.vnode.el)
      console.warn('[vue-registration] This version of Vue gives no way to keep pages, so they are made anew.')
    const ref = (given: unknown): void => void (page = given ?? page)
    return () => {
      const vnode = cloneVNode(slots.default!()[0], { ref }, true)
      if (renderer && !holder.subTree) takeUp(shelf, holder, vnode)
      // For a hot update of an instance that is off the screen.
      if (shelved.has(holder)) detach(vnode)
      return vnode
    }
  },
}

/**
 * Creates a component that renders the shelf's component and forwards everything to it, as Vue's async component
 * wrapper does.
 */
export function standInFor(shelf: Shelf, name: string | undefined): Component {
  const standIn = {
    name,
    inheritAttrs: false,
    // With this, Vue leaves the `ref` and the vnode's hooks to the component inside.
    __asyncLoader: () => Promise.resolve(standIn),
    __asyncResolved: { name },
    setup() {
      const instance = getCurrentInstance()!
      shelf.provide()
      function content(): VNode {
        const { props, children, ref } = instance.vnode
        const own = Object.assign({}, props, { key: undefined, ref: undefined })
        return Object.assign(h(shelf.component() as Component, own, (children ?? undefined) as never), { ref })
      }
      return () => h(Holder, { shelf }, { default: content })
    },
  }
  return standIn
}

/**
 * Clears Vue's cache of merged options, so that a global mixin added now also reaches components that were rendered
 * before.
 */
export function forgetMergedOptions(context: AppContext): void {
  Object.assign(context, { optionsCache: new WeakMap() })
}
