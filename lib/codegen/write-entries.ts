import type { IndexEntry } from '../components/directory-index'
import { registeredName, type Entry } from '../components/entries'
import { prefixOf } from '../components/naming'
import type { NestedModule } from '../components/nested-modules'
import { secondSpellingsOf } from '../components/spellings'
import type { Position } from '../options/marker-kinds'
import type { Settings } from '../options/settings'
import { literal, objectOf, propertyKey, quote } from './literal'
import type { Scope } from './scope'
import { globalsRuntimeOf, writeOnDemand } from './write-on-demand'

function writeValue(entry: Entry, { chunkName, type, versions }: Settings, scope: Scope): string {
  const value = scope.page(entry, chunkName)
  const needsWrapper = entry.lazy && type === 'component' && versions.vue > 2
  return needsWrapper ? `${scope.importHelper('vue', 'defineAsyncComponent')}(${value})` : value
}

function writeGlobals(entries: Entry[], settings: Settings, scope: Scope): string[] {
  const { target, versions } = settings
  const method = settings.kind.method!
  // The helpers for Vue 3 import Vue, which eager components must not depend on.
  const runtime = globalsRuntimeOf(versions.isVueInstalled || entries.some(({ lazy }) => lazy) ? versions.vue : 2)
  const call = (helper: string, ...values: string[]): string =>
    `${scope.importRuntime(runtime, helper)}(${values.join(', ')})`
  const writeName = (entry: Entry): string =>
    entry.readsNameAtRunTime
      ? call(
          'nameOf',
          writeValue(entry, settings, scope),
          quote(entry.name),
          ...[prefixOf(entry.file, settings)].filter(Boolean).map(quote),
        )
      : quote(registeredName(entry))

  const calls = entries.flatMap((entry) =>
    entry.onDemand
      ? writeOnDemand(entry, settings, scope)
      : `${target}.${method}(${writeName(entry)}, ${writeValue(entry, settings, scope)});`,
  )
  const names = entries
    .filter((entry) => entry.readsNameAtRunTime || secondSpellingsOf(registeredName(entry)).length)
    .map(writeName)
  if (!names.length) return calls
  const list = `[${names.join(', ')}]`
  const spellings =
    method === 'component'
      ? call('addSpellings', target, list)
      : call('addSecondSpellings', target, quote(method), list)
  return [...calls, `${spellings};`]
}

const writeItem = (name: string, value: string, position: Position): string =>
  position === 'object' ? `${propertyKey(name)}: ${value},` : `${value},`

export function writeEntries(entries: Entry[], position: Position, settings: Settings, scope: Scope): string[] {
  if (position === 'statements') return writeGlobals(entries, settings, scope)
  return entries.map((entry) => writeItem(entry.name, writeValue(entry, settings, scope), position))
}

/** A module's own `modules` win, as the entries beside a marker do. */
const WITH_CHILDREN =
  '(module, children) => Object.assign({}, module, { modules: Object.assign(children, module.modules) })'

export function writeNestedModules(
  modules: NestedModule[],
  position: Position,
  settings: Settings,
  scope: Scope,
): string[] {
  function writeModule({ entry, children }: NestedModule): string {
    const own = entry && writeValue(entry, settings, scope)
    if (own && !children.length) return own
    const inner = objectOf(children.map((child) => `${propertyKey(child.name)}: ${writeModule(child)}`))
    return own
      ? `${scope.constant(WITH_CHILDREN, 'withChildren')}(${own}, ${inner})`
      : `{ namespaced: true, modules: ${inner} }`
  }
  return modules.map((module) => writeItem(module.name, writeModule(module), position))
}

export function writeIndex(index: IndexEntry[]): string[] {
  return index.map((entry) => `${literal(entry, 'index')},`)
}
