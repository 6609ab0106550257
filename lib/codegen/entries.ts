import type { IndexEntry } from '../components/directory-index'
import type { Entry } from '../components/entries'
import type { Position } from '../markers/places'
import type { Settings } from '../options/normalize'
import { literal, propertyKey, quote } from './literal'
import type { Scope } from './scope'

// The `name` of a function is the language's, not the component's; `Vue.extend` keeps that one in `options`.
const OWN_NAME = '(component) => ((typeof component === "function" ? component.options : component) || {}).name'

export function writeEntries(entries: Entry[], position: Position, settings: Settings, scope: Scope): string[] {
  return entries.map((entry) => {
    let value = scope.reference(entry, settings.chunkName)
    if (entry.lazy && settings.type === 'component' && settings.versions.vue > 2)
      value = `${scope.importNamed('vue', 'defineAsyncComponent')}(${value})`
    if (position === 'array') return `${value},`
    if (position === 'object') return `${propertyKey(entry.name)}: ${value},`
    const name = entry.lazy ? quote(entry.name) : `${scope.constant(OWN_NAME)}(${value}) || ${quote(entry.name)}`
    return `${settings.target}.component(${name}, ${value});`
  })
}

export function writeIndex(index: IndexEntry[]): string[] {
  return index.map((entry) => `${literal(entry, 'index')},`)
}
