// Keeps a component alive after its `<router-view>` has stopped rendering it. A real `<KeepAlive>` would have to wrap
// every page at all times, and would take the slots, `ref`s and fallbacks meant for the page. So this uses the
// renderer's private protocol for `<KeepAlive>`. No other file uses private fields of Vue 3's renderer.
import {
  cloneVNode,
  Comment,
  getCurrentInstance,
  h,
  onBeforeUnmount,
  onMounted,
  onUnmounted,
  shallowRef,
  watch,
  type AppContext,
  type Component,
  type ComponentInternalInstance,
  type RendererOptions,
  type SetupContext,
  type VNode,
} from 'vue'
import { recordRemovals } from './removals.js'
import { fileAround, findIn, isView, keysAround } from './trees-vue3.js'
import { IS_DEVELOPMENT, warnOfView } from './warnings.js'

type Hooks = (() => void)[] | null
/** `a` and `da` hold the `activated` and `deactivated` hooks of a component and of all inside it. */
type Instance = ComponentInternalInstance & { a: Hooks; da: Hooks; suspense: unknown; ctx: Protocol }

interface Renderer {
  p(...values: unknown[]): void
  m(vnode: VNode, container: unknown, anchor: unknown, moveType: number, suspense: unknown): void
  um(vnode: VNode, parent: Instance, suspense: unknown): void
  o: RendererOptions<Node, Element>
}

interface Protocol {
  renderer?: Renderer
  activate(vnode: VNode, container: unknown, anchor: unknown, namespace: unknown, isOptimized: boolean): void
}

const [SHOULD_KEEP_ALIVE, KEPT_ALIVE] = [256, 512]
const [ENTER, LEAVE, REORDER] = [0, 1, 2]

/** The place for one instance. */
export interface Shelf {
  /** The `Holder` that last had the instance, as its `subTree`. */
  holder?: Instance
  /** Copies of the nodes of its pages, which showed while it faded out. */
  copies?: ChildNode[]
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
  /** Called when a transition goes on showing the instance after it was left. */
  onFading(root: unknown): void
  onLeft(page: unknown): void
}

/** The holders whose instance is off the screen. */
const shelved = new WeakSet<Instance>()

const isCachedByApp = (vnode: VNode): boolean => !!(vnode.shapeFlag & SHOULD_KEEP_ALIVE)

/** A hook does not run below a deactivated component, which is how those that pass `isLeftOut` are left out. */
function runHooks(vnode: VNode, kind: 'a' | 'da', isLeftOut: (vnode: VNode) => boolean): void {
  const hooks = (vnode.component as Instance)[kind]
  const others = hooks ? findIn(vnode, isLeftOut) : []
  others.forEach((other) => (other.isDeactivated = true))
  hooks?.slice().forEach((hook) => hook())
  others.forEach((other) => (other.isDeactivated = false))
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

/**
 * Takes the instance from a holder that is being unmounted. Returns a function for after the update, which puts it
 * back in sight if a transition still shows the place where it was.
 */
function shelve(shelf: Shelf, holder: Instance, renderer: Renderer): () => void {
  const { subTree: leaving, suspense } = holder
  const container = renderer.o.parentNode(leaving.el as Node)!
  shelf.isOffScreen.value = true
  // The pages inside go first, as they would if this component were unmounted.
  const copyPages = recordRemovals(container, () => findIn(leaving, isView).forEach((view) => view.update()))
  const vnode = (holder.subTree = leaving.component!.vnode = Object.assign({}, leaving))
  detach(vnode)
  shelved.add(holder)
  // Vue unmounts this comment instead. It removes the node, unless an element around it is what leaves.
  const marker = renderer.o.createComment('')
  renderer.o.insert(marker, container, vnode.el as Node)
  Object.assign(leaving, h(Comment), { el: marker, ref: leaving.ref })
  renderer.m(vnode, renderer.o.createElement('div'), null, LEAVE, suspense)
  return () => {
    if ((shelf.holder ?? holder) !== holder) return
    if (marker.isConnected) renderer.m(holder.subTree, marker.parentNode, marker, REORDER, suspense)
    if (!(holder.subTree.el as Node).isConnected) return
    shelf.copies = copyPages()
    shelf.onFading(holder.subTree.el)
  }
}

function hold(shelf: Shelf, holder: Instance, renderer: Renderer, pageOf: () => unknown): void {
  const { ctx, suspense, parent: standIn } = holder
  let [isBack, hasShown] = [false, false]
  let lastProps: VNode['props']
  let showFading: (() => void) | undefined

  ctx.activate = (vnode, container, anchor, namespace, isOptimized) => {
    const page = Object.assign(vnode.component!, { parent: holder, isDeactivated: false })
    vnode.shapeFlag &= ~KEPT_ALIVE
    isBack = true
    shelf.copies?.splice(0).forEach((copy) => copy.remove())
    renderer.m(vnode, container, anchor, ENTER, suspense)
    renderer.p(page.vnode, vnode, container, anchor, page, suspense, namespace, null, isOptimized)
  }

  onMounted(() => {
    const { subTree } = holder
    hasShown = true
    subTree.component!.isDeactivated = false
    shelf.onShown(pageOf(), subTree.el)
    // Nested pages have their own shelves or none. Vue itself activates what a `<KeepAlive>` has just mounted.
    if (isCachedByApp(standIn!.vnode)) {
      if (IS_DEVELOPMENT && shelf.keeps()) warnOfView('cached', fileAround(standIn))
    } else if (isBack) runHooks(subTree, 'a', isView)
    else if (shelf.activatesOnMount) runHooks(subTree, 'a', (vnode) => isView(vnode) || isCachedByApp(vnode))
    if (isBack) runVNodeHook(subTree.props, 'onVnodeMounted', subTree)
  })
  onBeforeUnmount(() => {
    if (shelf.holder !== holder) return
    // A new instance that `<Suspense>` is still waiting for has nothing to keep.
    if (!shelf.keeps() || !(hasShown || isBack)) return void (shelf.holder = undefined)
    lastProps = holder.subTree.props
    showFading = shelve(shelf, holder, renderer)
  })
  onUnmounted(() => {
    if (!showFading) return shelf.onLeft(pageOf())
    const { subTree } = holder
    showFading()
    showFading = undefined
    if (hasShown) runHooks(subTree, 'da', isView)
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
export function standInFor(takeShelf: (key: unknown) => Shelf, component: unknown): Component {
  const standIn = {
    name: (component as { name?: string }).name,
    inheritAttrs: false,
    // With this, Vue leaves the `ref` and the vnode's hooks to the component inside.
    __asyncLoader: () => Promise.resolve(standIn),
    // `<KeepAlive>` takes the name from here.
    __asyncResolved: component,
    setup() {
      const instance = getCurrentInstance()!
      const shelf = takeShelf(keysAround(instance, Holder))
      shelf.provide()
      // It must not render on each navigation: in the app's own `<KeepAlive>`, it would take the view's `ref` back.
      const current = shallowRef(shelf.component())
      watch(shelf.component, (next) => (current.value = next))
      function content(): VNode {
        const { props, children, ref } = instance.vnode
        const own = Object.assign({}, props, { key: undefined, ref: undefined })
        return Object.assign(h(current.value as Component, own, (children ?? undefined) as never), { ref })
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
