// Puts getters into Vue's registry of global components, so that Vue's own look-up decides what a tag means.
import { secondSpellingsOf } from './spellings.js'

export type Registry = Record<string, unknown>
export type Lookup = (this: Registry) => unknown

/** What a marker registers its components on: Vue 2, an app of Vue 3, or an object of the user's with `component`. */
export interface Target {
  component(name: string, component?: unknown): unknown
  mixin?: unknown
  config?: { isReservedTag?(tag: string): boolean }
}

/** An assignment replaces the getter. On Vue 2 it may go to a component's registry, which inherits the global one. */
export function defineLookup(registry: Registry, key: string, get: Lookup): void {
  const plain = { enumerable: true, configurable: true }
  function set(this: Registry, value: unknown): void {
    Object.defineProperty(this, key, Object.assign({ value, writable: true }, plain))
  }
  Object.defineProperty(registry, key, Object.assign({ get, set }, plain))
}

/**
 * Registers the second spellings of these names, where no other component has them: only the running app knows which
 * names a library has taken. A spelling finds nothing while it `givesWay`.
 */
export function addSecondSpellings(
  target: Target,
  registry: Registry | undefined,
  names: string[],
  givesWay?: (spelling: string) => boolean,
): void {
  // The user's own `component` may look nothing up.
  if (!target.mixin) return
  for (const name of names) {
    for (const spelling of secondSpellingsOf(name)) {
      if (target.config?.isReservedTag?.(spelling) || target.component(spelling)) continue
      const component = target.component(name)
      target.component(spelling, component)
      const get = registry && Object.getOwnPropertyDescriptor(registry, name)?.get
      if (!registry || !(get || givesWay)) continue
      defineLookup(registry, spelling, function () {
        return givesWay?.(spelling) ? undefined : get ? get.call(this) : component
      })
    }
  }
}
