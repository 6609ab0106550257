import type { IndexEntry } from '../components/directory-index'
import { registeredName, type Entry } from '../components/entries'
import { prefixOf } from '../components/naming'
import { secondSpellingsOf } from '../components/spellings'
import type { Position } from '../options/marker-kinds'
import type { Settings } from '../options/settings'
import { literal, propertyKey, quote } from './literal'
import type { Scope } from './scope'
import { globalsRuntimeOf, writeOnDemand } from './write-on-demand'

function writeValue(entry: Entry, { chunkName, type, versions }: Settings, scope: Scope): string {
  const value = scope.page(entry, chunkName)
  const needsWrapper = entry.lazy && type === 'component' && versions.vue > 2
  return needsWrapper ? `${scope.importHelper('vue', 'defineAsyncComponent')}(${value})` : value
}

function writeGlobals(entries: Entry[], settings: Settings, scope: Scope): string[] {
  const { target, versions } = settings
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
      : `${target}.component(${writeName(entry)}, ${writeValue(entry, settings, scope)});`,
  )
  const names = entries
    .filter((entry) => entry.readsNameAtRunTime || secondSpellingsOf(registeredName(entry)).length)
    .map(writeName)
  return names.length ? [...calls, `${call('addSpellings', target, `[${names.join(', ')}]`)};`] : calls
}

export function writeEntries(entries: Entry[], position: Position, settings: Settings, scope: Scope): string[] {
  if (position === 'statements') return writeGlobals(entries, settings, scope)
  const keyOf = ({ name }: Entry): string => (position === 'object' ? `${propertyKey(name)}: ` : '')
  return entries.map((entry) => `${keyOf(entry)}${writeValue(entry, settings, scope)},`)
}

export function writeIndex(index: IndexEntry[]): string[] {
  return index.map((entry) => `${literal(entry, 'index')},`)
}
