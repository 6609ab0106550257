type Component = { name?: string; displayName?: string; options?: Component }

/** Gives a page component that has no `name` the name of its route. `vue` is Vue's major version. */
export function named(component: Component, name: string, vue: number): Component {
  // On Vue 3, a hot update deletes the enumerable options that the new version lacks.
  const define = (target: Component, key: string): unknown =>
    Object.defineProperty(target, key, { value: name, configurable: true, writable: true, enumerable: vue === 2 })
  const options = typeof component === 'function' ? (component as Component).options : component
  if (options && !options.name && Object.isExtensible(options)) define(options, 'name')
  else if (!options && vue > 2 && !component.displayName) define(component, 'displayName')
  return component
}

export function loadNamed(load: () => Promise<{ default?: Component }>, name: string, vue: number): typeof load {
  return () => load().then((module) => (module.default && named(module.default, name, vue), module))
}
