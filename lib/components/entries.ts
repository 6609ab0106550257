import path from 'node:path'
import { problems } from '../diagnostics/catalogue'
import { Diagnostic } from '../diagnostics/diagnostic'
import { importOf, type Import } from '../sources/imports'
import { listImportable, type Job } from '../scan/job'
import type { Settings } from '../options/normalize'
import { relativePath } from '../paths'
import type { SourceFile } from '../scan/scan'
import { extractOwnName } from './own-name'

/** A component or module, under the name derived from its path. */
export interface Entry extends Import {
  name: string
}

function deriveName({ folder, directory, name }: SourceFile, { naming, separator }: Settings): string {
  const parts = (directory + name).normalize().replace(/@/g, '').split('/').filter(Boolean)
  if (naming === 'folder') return parts.at(-2) ?? path.basename(folder.path).replace(/@/g, '')
  if (naming === 'path' && folder.baseRoute) parts.unshift(...folder.baseRoute.split('/').filter(Boolean))
  if (parts.length > 1 && parts[parts.length - 1].toLowerCase() === 'index') parts.pop()
  return naming === 'file' ? parts[parts.length - 1] : parts.join(separator)
}

export function listEntries(settings: Settings, job: Job): Entry[] {
  return listImportable(settings, job)
    .filter(({ name }) => !name.startsWith('_'))
    .map((file) => ({ name: deriveName(file, settings), ...importOf(file, settings) }))
}

/** The name that a template uses. Only here is the file read, so ask only when it matters. */
export function registeredName(entry: Entry, isGlobal: boolean, job: Job): string {
  return (isGlobal && !entry.lazy && job.disk.read(entry.file.path, extractOwnName)) || entry.name
}

export function checkUniqueNames(entries: Entry[], isGlobal: boolean, { context }: Settings, job: Job): void {
  const counts = new Map<string, number>()
  for (const { name } of entries) counts.set(name, (counts.get(name) ?? 0) + 1)
  const taken = new Map<string, Entry>()
  for (const entry of entries) {
    if (counts.get(entry.name) === 1) continue
    const name = registeredName(entry, isGlobal, job)
    const first = taken.get(name)
    if (first) {
      throw new Diagnostic(problems.duplicateEntry(name, relativePath(context, first.file.path)), {
        file: entry.file.path,
      })
    }
    taken.set(name, entry)
  }
}

export function warnOfElementNames(entries: Entry[], isGlobal: boolean, job: Job): void {
  const { isHTMLTag, isSVGTag } = require('@vue/shared') as typeof import('@vue/shared')
  const isElement = (name: string): boolean => isHTMLTag(name) || isSVGTag(name)
  for (const entry of entries) {
    if (isElement(entry.name) && isElement(registeredName(entry, isGlobal, job))) {
      job.warn(problems.elementName(entry.name), { file: entry.file.path })
    }
  }
}
