// What a marker's globals need on Vue 3.
import { defineAsyncComponent, getCurrentInstance, type AsyncComponentLoader } from 'vue'
import { onDelivery, runDelivery } from '../components/deliveries.js'
import { addSecondSpellings, defineLookup, type Registry, type Target } from '../components/registry.js'
import { lookupKeysOf } from '../components/spellings.js'
import { warnOfMissing } from '../missing-fields.js'

export { deliver } from '../components/deliveries.js'
export { nameOf } from '../components/own-name.js'
export { addSecondSpellings }

type App = Target & { _context?: { components: Registry } }
type Renders = { render?: object; ssrRender?: object }

/** A template compiles the tag with its own file's name to `a = resolveComponent("Tag", true)`, which may be minified. */
const SELF_LOOKUP = /=(?!>)[^=;{]*?\(["'`]([\w.-]+)["'`],\s*(?:true|!0)\)/
const selfNames = new WeakMap<object, string | undefined>()

/**
 * Whether the component that is rendering means itself by this name. Vue decides that only after it has found no global,
 * and in production only the render function still knows the file's name.
 */
function isSelfReference(spelling: string): boolean {
  const instance = getCurrentInstance() as (Renders & { type: Renders }) | null
  const render = instance && (instance.ssrRender || instance.type.ssrRender || instance.render)
  if (!render) return false
  if (!selfNames.has(render)) {
    const [lookups] = String(render).split(/\breturn\b/, 1)
    const tag = SELF_LOOKUP.exec(lookups)?.[1]
    selfNames.set(render, tag && lookupKeysOf(tag)[2])
  }
  return selfNames.get(render) === spelling
}

export function addSpellings(app: App, names: string[]): void {
  addSecondSpellings(app, 'component', names, app._context?.components, isSelfReference)
}

export function registerOnDemand(app: App, name: string | string[], load: AsyncComponentLoader): void {
  const names = ([] as string[]).concat(name)
  const [delivered, lazy] = [runDelivery(names), defineAsyncComponent(load)]
  for (const each of names) app.component(each, delivered || lazy)
  if (delivered) return
  onDelivery(names, () => runDelivery(names))
  if (!app._context) return warnOfMissing('app._context', 'global components on demand may miss the first render')

  // For these, another answer would mount the component anew.
  const usersOfLazy = new WeakSet<object>()
  function lookUp(): unknown {
    const user = getCurrentInstance()
    const component = !(user && usersOfLazy.has(user)) && runDelivery(names)
    if (user && !component) usersOfLazy.add(user)
    return component || lazy
  }
  for (const each of names) defineLookup(app._context.components, each, lookUp)
}
