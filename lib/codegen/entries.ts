import { directoryIndex } from '../components/directory-index'
import { checkUniqueNames, listEntries, warnOfElementNames, type Entry } from '../components/entries'
import { listFiles, type Job } from '../scan/job'
import type { Settings } from '../options/normalize'
import type { Position } from './code'
import { literal, propertyKey, quote } from './literal'
import type { Scope } from './scope'

// The `name` of a function is the language's, not the component's; `Vue.extend` keeps that one in `options`.
const OWN_NAME = '(component) => ((typeof component === "function" ? component.options : component) || {}).name'

/** `ownKeys` are the entries that the user wrote beside the marker. They win. */
export function writeComponents(
  position: Position,
  ownKeys: string[],
  settings: Settings,
  scope: Scope,
  job: Job,
): string[] {
  const isGlobal = position === 'statements'
  const entries = listEntries(settings, job).filter(({ name }) => !ownKeys.includes(name))
  checkUniqueNames(entries, isGlobal, settings, job)
  warnOfElementNames(entries, isGlobal, job)

  return entries.map((entry) => {
    let component = scope.reference(entry, settings.chunkName)
    if (entry.lazy && settings.versions.vue > 2)
      component = `${scope.importNamed('vue', 'defineAsyncComponent')}(${component})`
    if (!isGlobal) return `${propertyKey(entry.name)}: ${component},`
    const name = entry.lazy ? quote(entry.name) : `${scope.constant(OWN_NAME)}(${component}) || ${quote(entry.name)}`
    return `${settings.target}.component(${name}, ${component});`
  })
}

export function writeModules(
  position: Position,
  ownKeys: string[],
  settings: Settings,
  scope: Scope,
  job: Job,
): string[] {
  const entries = listEntries(settings, job).filter(({ name }) => !ownKeys.includes(name))
  const value = (entry: Entry): string => scope.reference(entry, settings.chunkName)
  if (position === 'array') return entries.map((entry) => `${value(entry)},`)
  checkUniqueNames(entries, false, settings, job)
  return entries.map((entry) => `${propertyKey(entry.name)}: ${value(entry)},`)
}

export function writeIndex(settings: Settings, job: Job): string[] {
  return directoryIndex(listFiles(settings, job)).map((entry) => `${literal(entry, 'index')},`)
}
