import type { IndexEntry } from '../components/directory-index'
import { registeredName, type Entry } from '../components/entries'
import type { Position } from '../markers/places'
import type { Settings } from '../options/settings'
import { literal, propertyKey, quote } from './literal'
import type { Scope } from './scope'

// The `name` of a function is the language's. `Vue.extend` keeps what it was given in `extendOptions`, and what it inherited elsewhere.
const OWN_NAME =
  '(component) => { const own = typeof component !== "function" ? component : Object.keys(component).indexOf("extendOptions") >= 0 && component.extendOptions; return own && typeof own === "object" && own.name; }'

export function writeEntries(entries: Entry[], position: Position, settings: Settings, scope: Scope): string[] {
  return entries.map((entry) => {
    let value = scope.page(entry, settings.chunkName)
    if (entry.lazy && settings.type === 'component' && settings.versions.vue > 2)
      value = `${scope.importNamed('vue', 'defineAsyncComponent')}(${value})`
    if (position === 'array') return `${value},`
    if (position === 'object') return `${propertyKey(entry.name)}: ${value},`
    const name =
      entry.lazy || entry.isClass
        ? quote(registeredName(entry))
        : `${scope.constant(OWN_NAME)}(${value}) || ${quote(entry.name)}`
    return `${settings.target}.component(${name}, ${value});`
  })
}

export function writeIndex(index: IndexEntry[]): string[] {
  return index.map((entry) => `${literal(entry, 'index')},`)
}
