import { problems } from '../diagnostics/catalogue'
import type { Settings } from '../options/settings'
import { orReport, type Job } from '../scan/job'
import { exportsOf } from '../importable/exports'
import { listImportable } from '../importable/list-files'
import { importOf, type Import } from '../importable/import-modes'
import { extractOwnName } from '../importable/plain-name'
import { exportedEntriesOf, withoutBarrels } from './exported-entries'
import { nameFiles, prefixOf, type NamedFile } from './naming'
import { withPrefix } from './spellings'

/** A component, directive, filter or module under one name. A file with several names has an entry for each. */
export interface Entry extends Import {
  /** From the file's path or its export, with the prefix. */
  name: string
  /** All names of its file, where that has several. */
  names?: string[]
  /** The `name` that a global component declares, with the prefix, where that counts. */
  ownName?: string
  /** Whether generated code reads the component's `name` at run time, as the source may not show it. */
  readsNameAtRunTime?: boolean
  /** Whether the source hints at a `name` which it does not show. */
  hasUnreadableName?: boolean
}

function ownNameFields({ file, lazy, onDemand }: Import, settings: Settings, job: Job): Partial<Entry> {
  if (!settings.ownNames || typeof settings.naming !== 'string' || (lazy && !onDemand)) return {}
  const { declared, className, isUnreadable } = job.disk.read(file.path, extractOwnName) ?? {}
  const isClass = className !== undefined
  // On Vue 3 a class gives its component no name that `.component()` could see.
  if (isClass && settings.versions.vue > 2) return { readsNameAtRunTime: !lazy }
  if (isUnreadable && lazy) job.warn(problems.unreadableName(), { file: file.path })
  const own = declared ?? className
  return {
    ownName: own ? withPrefix(prefixOf(file, settings), own) : undefined,
    // At run time, a class has the name that the minifier gave it.
    readsNameAtRunTime: !lazy && (isUnreadable || (!isClass && !declared)),
    hasUnreadableName: !lazy && isUnreadable,
  }
}

function componentEntriesOf({ file, names }: NamedFile, settings: Settings, isGlobal: boolean, job: Job): Entry[] {
  if (exportsOf(file, job).names) {
    job.warn(problems.noDefaultExport(), { file: file.path })
    return []
  }
  const imported = importOf(file, settings, true)
  const own = isGlobal && ownNameFields(imported, settings, job)
  return names.map((name) => ({ ...imported, name, ...(names.length > 1 && { names }), ...own }))
}

function moduleEntriesOf({ file, names }: NamedFile, settings: Settings, job: Job): Entry[] {
  const imported = importOf(file, settings)
  const exported = !imported.lazy && exportsOf(file, job).names ? '*' : undefined
  return names.map((name) => ({ ...imported, name, exported }))
}

export function listEntries(settings: Settings, isGlobal: boolean, job: Job): Entry[] {
  const { method } = settings.kind
  const named = nameFiles(listImportable(settings, job), settings, method === 'component', job)
  const each = (files: NamedFile[], list: (file: NamedFile) => Entry[]): Entry[] =>
    files.flatMap((file) => orReport(job, () => list(file)) ?? [])
  if (!method) return each(named, (file) => moduleEntriesOf(file, settings, job))
  if (method === 'component') return each(named, (file) => componentEntriesOf(file, settings, isGlobal, job))
  return each(withoutBarrels(named, settings), (file) => exportedEntriesOf(file, settings, job))
}

/** The name that a template uses. */
export function registeredName({ ownName, name }: Entry): string {
  return ownName || name
}
