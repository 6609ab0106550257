// Resolves a tag or directive at run time, for a component that may register its own in ways that the build cannot see.
// Its own registration wins.

type Registry = Record<string, unknown>
type Kind = 'components' | 'directives'
type Options = Partial<Record<Kind, Registry>>

interface Vue2Instance {
  $options: Options & { _base?: { options: Options } }
  /** Set on the context of a functional component, which is no instance. */
  parent?: Vue2Instance
  _isVue?: boolean
}

type Vue3Instance = Options & { type: Options; appContext: Options }

/** What this code has put into a registry, by its key. That is not the component's own, and a hot update may outdate it. */
const ADDED = '__onDemand'

function find(registry: Registry | undefined, name: string, counts: (key: string) => boolean = () => true): unknown {
  const camel = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
  const spellings = [name, camel, camel.charAt(0).toUpperCase() + camel.slice(1)]
  const added = (registry?.[ADDED] || {}) as Registry
  const [key] = spellings.filter(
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
export function ownInVue2(vm: Vue2Instance, kind: Kind, name: string): unknown {
  const registry = vm.$options[kind]
  const global = vm.$options._base?.options[kind] ?? {}
  return find(registry, name, (key) => registry![key] !== global[key] && registry![key] !== vm.constructor)
}

export function globalInVue3(instance: Vue3Instance | null, name: string): unknown {
  return instance && find(instance.appContext.components, name)
}

export function globalInVue2(vm: Vue2Instance, name: string): unknown {
  return find(vm.$options._base?.options.components, name)
}

/**
 * Returns the imported component if `registered` is the lazy one from our marker. Any other was registered by a library
 * or the app, and wins.
 */
export function inPlaceOfLazy(registered: unknown, imported: unknown): unknown {
  return registered && !(registered as { __isOnDemand?: boolean }).__isOnDemand ? registered : imported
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

/** Like `componentInVue3`, for Vue 2, where Test Utils stubs by tag. Returns what to render. */
export function componentInVue2(vm: Vue2Instance, name: string, component: unknown): unknown {
  const own = ownInVue2(vm, 'components', name)
  if (!vm._isVue || !Object.prototype.hasOwnProperty.call(vm, '_uid')) return own || component
  if (!own) add(vm.$options.components!, name, component)
  return own || name
}

/**
 * Registers a directive on a Vue 2 component, and returns its name. Vue 2 looks directives up by name after rendering.
 */
export function directiveInVue2(context: Vue2Instance, name: string, directive: unknown): string {
  const vm = context._isVue ? context : context.parent!
  if (!ownInVue2(vm, 'directives', name))
    add(
      vm.$options.directives!,
      name,
      typeof directive === 'function' ? { bind: directive, update: directive } : directive,
    )
  return name
}
