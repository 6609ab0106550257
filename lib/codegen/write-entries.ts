import type { IndexEntry } from '../components/directory-index'
import { registeredName, type Entry } from '../components/entries'
import { readPrefix } from '../components/naming'
import { secondSpellingsOf } from '../components/spellings'
import type { Position } from '../markers/places'
import type { Settings } from '../options/settings'
import { literal, propertyKey, quote } from './literal'
import type { Scope } from './scope'
import { PASCAL_CASE, writeGlobalSpellings } from './write-spellings'

// The `name` of a function is the language's. `Vue.extend` keeps what it was given in `extendOptions`, and what it inherited elsewhere.
const OWN_NAME =
  '(component) => { const own = typeof component !== "function" ? component : Object.keys(component).indexOf("extendOptions") >= 0 && component.extendOptions; return own && typeof own === "object" && own.name; }'

function writeValue(entry: Entry, settings: Settings, scope: Scope): string {
  const value = scope.page(entry, settings.chunkName)
  if (!entry.lazy || settings.type !== 'component') return value
  const define = (load: string): string =>
    settings.versions.vue === 2 ? load : `${scope.importNamed('vue', 'defineAsyncComponent')}(${load})`
  if (!entry.onDemand) return define(value)
  // The runtime's `inPlaceOfLazy` looks for this mark.
  const marked = `(load) => { const lazy = ${define('load')}; lazy.__isOnDemand = true; return lazy; }`
  return `${scope.constant(marked)}(${value})`
}

function writeGlobalName(entry: Entry, value: string, { prefix }: Settings, scope: Scope): string {
  if (!entry.readsNameAtRunTime) return quote(registeredName(entry))
  const own = `${scope.constant(OWN_NAME)}(${value})`
  if (!prefix) return `${own} || ${quote(entry.name)}`
  const { start, wantsPascalCase } = readPrefix(prefix)
  const rest = wantsPascalCase ? `${scope.constant(PASCAL_CASE)}(own)` : 'own'
  // Vue 2 gives a component with no name the one that it is registered under, which has the prefix already.
  const prefixed = scope.constant(`(own, derived) => own && own !== derived ? ${quote(start)} + ${rest} : derived`)
  return `${prefixed}(${own}, ${quote(entry.name)})`
}

function writeGlobals(entries: Entry[], settings: Settings, scope: Scope): string[] {
  const names: string[] = []
  const calls = entries.map((entry) => {
    const value = writeValue(entry, settings, scope)
    const name = writeGlobalName(entry, value, settings, scope)
    if (entry.readsNameAtRunTime || secondSpellingsOf(registeredName(entry)).length) names.push(name)
    return `${settings.target}.component(${name}, ${value});`
  })
  return names.length ? [...calls, writeGlobalSpellings(names, settings.target, scope)] : calls
}

export function writeEntries(entries: Entry[], position: Position, settings: Settings, scope: Scope): string[] {
  if (position === 'statements') return writeGlobals(entries, settings, scope)
  const keyOf = ({ name }: Entry): string => (position === 'object' ? `${propertyKey(name)}: ` : '')
  return entries.map((entry) => `${keyOf(entry)}${writeValue(entry, settings, scope)},`)
}

export function writeIndex(index: IndexEntry[]): string[] {
  return index.map((entry) => `${literal(entry, 'index')},`)
}
