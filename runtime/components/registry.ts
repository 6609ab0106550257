// Puts getters into Vue's registry of global components, so that Vue's own look-up decides what a tag means.
import { secondSpellingsOf } from './spellings.js'

export type Registry = Record<string, unknown>
export type Lookup = (this: Registry) => unknown

type Method = 'component' | 'directive' | 'filter'

/** What a marker registers on: Vue 2, an app of Vue 3, or an object of the user's with such a method. */
export interface Target extends Record<Method, (name: string, value?: unknown) => unknown> {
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
 * Registers the second spellings of these names, where nothing else has them: only the running app knows which
 * names a library has taken. A spelling finds nothing while it `givesWay`.
 */
export function addSecondSpellings(
  target: Target,
  method: Method,
  names: string[],
  registry?: Registry,
  givesWay?: (spelling: string) => boolean,
): void {
  // The user's own method may look nothing up.
  if (!target.mixin) return
  for (const name of names) {
    for (const spelling of secondSpellingsOf(name)) {
      if ((method === 'component' && target.config?.isReservedTag?.(spelling)) || target[method](spelling)) continue
      const value = target[method](name)
      target[method](spelling, value)
      const get = registry && Object.getOwnPropertyDescriptor(registry, name)?.get
      if (!registry || !(get || givesWay)) continue
      defineLookup(registry, spelling, function () {
        return givesWay?.(spelling) ? undefined : get ? get.call(this) : value
      })
    }
  }
}
