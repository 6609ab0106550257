// What a marker's globals need on Vue 2.
import { componentOf, onDelivery, runDelivery, type Module } from '../components/deliveries.js'
import { addSecondSpellings, defineLookup, type Registry, type Target } from '../components/registry.js'

export { deliver } from '../components/deliveries.js'
export { nameOf } from '../components/own-name.js'
export { addSecondSpellings }

type Vue = Target & { options?: { components: Registry; _base: { extend(options: unknown): unknown } } }
type Options = { name?: string; cid?: number; _Ctor?: Record<string, { extendOptions: unknown }> }
type Context = { data: unknown; children: unknown }

export function addSpellings(Vue: Vue, names: string[]): void {
  addSecondSpellings(Vue, 'component', names, Vue.options?.components)
}

/** Names a component as `Vue.component` does. */
function prepare(component: unknown, name: string): unknown {
  const options = component as Options
  if (typeof options !== 'object') return component
  options.name ||= name
  // Options that spread those of a component in use have copied its constructor too. A list loads all before that exists.
  const constructors = options._Ctor ?? {}
  if (Object.keys(constructors).some((id) => constructors[id].extendOptions !== options)) delete options._Ctor
  return options
}

/** Vue takes no factory as the result of a factory, but it renders one. */
function asResult(component: unknown): unknown {
  if (typeof component !== 'function' || (component as Options).cid !== undefined) return component
  const render = (h: (...values: unknown[]) => unknown, { data, children }: Context): unknown =>
    h(component, data, children)
  return { functional: true, render }
}

export function registerOnDemand(Vue: Vue, name: string | string[], load: () => Promise<Module>): void {
  const names = ([] as string[]).concat(name)
  function delivered(): unknown {
    const component = runDelivery(names)
    return component && prepare(component, names[0])
  }

  /** What renders get. Another answer would mount the component anew. */
  let rendered: unknown
  function lazy(resolve: (component: unknown) => void, reject: (error: unknown) => void): void {
    function settle(component: unknown): void {
      rendered ||= lazy
      resolve(asResult(component))
    }
    if (delivered()) return settle(delivered())
    load()
      .then((module) => settle(prepare(componentOf(module), names[0])))
      .catch(reject)
  }

  let registered: unknown
  let isExtending = false
  /** What `Vue.component` would have made of the delivered component. */
  function extended(): unknown {
    const component = !registered && !isExtending && delivered()
    if (!component) return registered
    // `extends: Vue` has this read the registry, and so come back here.
    isExtending = true
    return (registered = typeof component === 'object' ? Vue.options?._base.extend(component) : component)
  }
  // Vue reads each inherited entry when it merges a constructor into other options, which may be too early to run one.
  function lookUp(this: Registry): unknown {
    return (this === Vue.options!.components ? extended() : (rendered ||= registered)) || lazy
  }

  for (const each of names) Vue.component(each, delivered() || lazy)
  if (delivered()) return
  onDelivery(names, extended)
  if (Vue.options) for (const each of names) defineLookup(Vue.options.components, each, lookUp)
}
