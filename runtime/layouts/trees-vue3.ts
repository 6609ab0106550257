// Looks through Vue 3's trees of vnodes and instances.
import { isVNode, type ComponentInternalInstance, type VNode } from 'vue'
import { RouterView } from 'vue-router'

export const isView = (vnode: VNode): boolean => vnode.type === (RouterView as unknown)

const childrenOf = ({ children }: VNode): VNode[] => (Array.isArray(children) ? children.filter(isVNode) : [])

/** The outermost components in a tree whose vnodes pass a test. */
export function findIn(vnode: VNode, test: (vnode: VNode) => boolean): ComponentInternalInstance[] {
  const { component, suspense } = vnode
  if (component && test(vnode)) return [component]
  const inner = component ? [component.subTree] : suspense ? [suspense.activeBranch] : childrenOf(vnode)
  return inner.reduce<ComponentInternalInstance[]>((all, each) => (each ? all.concat(findIn(each, test)) : all), [])
}

function keysOnWay(tree: VNode, target: VNode): string | undefined {
  if (tree === target) return ''
  const inner = childrenOf(tree).map((child) => keysOnWay(child, target))
  const below = inner.find((keys) => keys !== undefined)
  return below === undefined ? undefined : `${String(tree.key)} ${below}`
}

/** The keys of an instance and of the elements and components around it, up to a component of the type `top`. */
export function keysAround({ vnode, parent }: ComponentInternalInstance, top: unknown): string {
  if (!parent || vnode.type === top) return ''
  return [keysAround(parent, top), keysOnWay(parent.subTree, vnode), String(vnode.key)].join()
}

/** A view may be in a slot of a library's component, whose `__file` is absolute or has no folder. */
const OWN_FILE = /^(?!\/|\w:|node_modules).*\/.*/

export const fileAround = (instance: ComponentInternalInstance | null): string | undefined =>
  instance ? (OWN_FILE.exec(instance.type.__file ?? '')?.[0] ?? fileAround(instance.parent)) : undefined
