// Resolves a tag or directive at run time, for a component that may register its own in ways that the build cannot see.
// Its own registration wins.
import type { Registry } from './registry.js'
import { lookupKeysOf } from './spellings.js'

type Kind = 'components' | 'directives'
type Options = Partial<Record<Kind, Registry>>

interface Vue2Instance {
  $options: Options & { _base: { options: Options; config: { isReservedTag(tag: string): boolean } } }
  /** Set on the context of a functional component, which is no instance. */
  parent?: Vue2Instance
  _isVue?: boolean
}

type CreateElement = (tag: unknown, ...rest: unknown[]) => { tag?: string; componentOptions?: { tag?: string } }

type Vue3Instance = Options & { type: Options; appContext: Options }

/** What this code has put into a registry, by its key. That is not the component's own, and a hot update may outdate it. */
const ADDED = '__onDemand'

function find(registry: Registry | undefined, name: string, counts: (key: string) => boolean = () => true): unknown {
  const added = (registry?.[ADDED] || {}) as Registry
  const [key] = lookupKeysOf(name).filter(
    (each) => registry && registry[each] && registry[each] !== added[each] && !(each in {}) && counts(each),
  )
  return key && registry![key]
}

function add(registry: Registry, name: string, value: unknown): void {
  if (!Object.prototype.hasOwnProperty.call(registry, ADDED))
    Object.defineProperty(registry, ADDED, { value: Object.create((registry[ADDED] as object) || null) })
  registry[name] = (registry[ADDED] as Registry)[name] = value
}

export function ownInVue3(instance: Vue3Instance | null, kind: Kind, name: string): unknown {
  return instance && find(instance[kind] || instance.type[kind], name)
}

/**
 * Returns what a Vue 2 component itself registers under a name. It has to skip the global registry and the component's
 * own name, which Vue 2 merges in.
 */
function ownInVue2(vm: Vue2Instance, kind: Kind, name: string): unknown {
  const registry = vm.$options[kind]
  // A global on demand may give a component's registry another answer than it gives `Vue.component`.
  const inherited = (key: string): unknown => Object.create(vm.$options._base.options[kind]!)[key]
  return find(registry, name, (key) => registry![key] !== inherited(key) && registry![key] !== vm.constructor)
}

/** The instance in whose registries Vue 2 looks up the names of a template. */
const instanceOf = (context: Vue2Instance): Vue2Instance => (context._isVue ? context : context.parent!)

export function globalInVue3(instance: Vue3Instance | null, name: string): unknown {
  return instance && find(instance.appContext.components, name)
}

/** In unit tests on Vue 3, registers the component as if it were imported by hand, so that Test Utils can stub it. */
export function componentInVue3(instance: Vue3Instance | null, name: string, component: unknown): unknown {
  const own = ownInVue3(instance, 'components', name)
  if (own || !instance || !Object.isExtensible(instance.type)) return own || component
  const { type } = instance
  // The user's object may be shared with other components.
  if (!type.components?.[ADDED]) type.components = Object.assign({}, type.components)
  add(type.components!, name, component)
  return component
}

/** The entry does not stay: a hot update may outdate it, and a functional template has its parent's registry. */
function whileRegistered<Result>(registry: Registry, key: string, value: unknown, run: () => Result): Result {
  const before = Object.getOwnPropertyDescriptor(registry, key)
  registry[key] = value
  try {
    return run()
  } finally {
    if (before) Object.defineProperty(registry, key, before)
    else delete registry[key]
  }
}

/**
 * Returns a `createElement` of Vue 2 that finds the component by its tag, which the vnode keeps and Test Utils stubs by.
 * JSX has no `vm`. As a last resort, the component comes after all that Vue finds.
 */
export function componentInVue2(
  create: CreateElement,
  vm: Vue2Instance | null,
  tag: string,
  component: unknown,
  isLastResort?: boolean,
): CreateElement {
  return (name, ...rest) => {
    // An `:is` may give another name.
    if (name !== tag) return create(name, ...rest)
    const found = isLastResort && create(name, ...rest)
    if (found && found.tag !== tag) return found
    const chosen = (vm && ownInVue2(vm, 'components', tag)) || component
    // Vue looks up no tag that it takes for an element.
    if (vm && !vm.$options._base.config.isReservedTag(tag))
      return whileRegistered(instanceOf(vm).$options.components!, tag, chosen, () => create(tag, ...rest))
    const vnode = create(chosen, ...rest)
    if (vnode.componentOptions) vnode.componentOptions.tag ||= tag
    return vnode
  }
}

/**
 * Registers a directive on a Vue 2 component, and returns its name. Vue 2 looks directives up by name after rendering.
 */
export function directiveInVue2(context: Vue2Instance, name: string, directive: unknown): string {
  const vm = instanceOf(context)
  if (!ownInVue2(vm, 'directives', name))
    add(
      vm.$options.directives!,
      name,
      typeof directive === 'function' ? { bind: directive, update: directive } : directive,
    )
  return name
}
