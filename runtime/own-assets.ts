// For a component that may register components or directives in ways that the build cannot see. Its own come first.

type Registry = Record<string, unknown>
type Kind = 'components' | 'directives'
type Options = Partial<Record<Kind, Registry>>

interface Vue2Instance {
  $options: Options & { _base?: { options: Options } }
  /** Set on the context of a functional component, which is no instance. */
  parent?: Vue2Instance
  _isVue?: boolean
}

function find(registry: Registry | undefined, name: string, counts: (key: string) => boolean = () => true): unknown {
  const camel = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
  const spellings = [name, camel, camel.charAt(0).toUpperCase() + camel.slice(1)]
  const [key] = spellings.filter((each) => registry && registry[each] && !(each in {}) && counts(each))
  return key && registry![key]
}

export function ownInVue3(instance: (Options & { type: Options }) | null, kind: Kind, name: string): unknown {
  return instance && find(instance[kind] || instance.type[kind], name)
}

/** Vue 2 merges the global registry into each component's, and adds the component under its own name. */
export function ownInVue2(vm: Vue2Instance, kind: Kind, name: string): unknown {
  const registry = vm.$options[kind]
  const global = vm.$options._base?.options[kind] ?? {}
  return find(registry, name, (key) => registry![key] !== global[key] && registry![key] !== vm.constructor)
}

/** Vue 2 looks a directive up by name after rendering, so it has to be registered. Gives the name. */
export function directiveInVue2(context: Vue2Instance, name: string, directive: unknown): string {
  const vm = context._isVue ? context : context.parent!
  const own = ownInVue2(vm, 'directives', name) as { onDemand?: unknown } | undefined
  // One that was put here before may be out of date after a hot update.
  if (!own || (own.onDemand && own.onDemand !== directive)) {
    const hooks = typeof directive === 'function' ? { bind: directive, update: directive } : directive
    vm.$options.directives![name] = Object.create(hooks as object, { onDemand: { value: directive } })
  }
  return name
}
