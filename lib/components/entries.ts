import path from 'node:path'
import type { Settings } from '../options/settings'
import type { Job } from '../scan/job'
import type { SourceFile } from '../scan/scan'
import { listImportable } from '../importable/list-files'
import { importOf, type Import } from '../importable/import-modes'
import { extractOwnName } from './own-name'

/** A component or module, under the name derived from its path. */
export interface Entry extends Import {
  name: string
  /** For a component that is eager and global: the name that it declares. */
  ownName?: string
  /** The name that the component has at run time is its class's, and so cannot be trusted. */
  isClass?: boolean
}

export function deriveName(
  { folder, directory, name }: SourceFile,
  { naming, separator }: Pick<Settings, 'naming' | 'separator'>,
): string {
  const parts = (directory + name).normalize().replace(/@/g, '').split('/').filter(Boolean)
  if (naming === 'folder') return parts[parts.length - 2] ?? path.basename(folder.path).replace(/@/g, '')
  if (naming === 'path' && folder.baseRoute) parts.unshift(...folder.baseRoute.split('/').filter(Boolean))
  if (parts.length > 1 && parts[parts.length - 1].toLowerCase() === 'index') parts.pop()
  return naming === 'file' ? parts[parts.length - 1] : parts.join(separator)
}

export function listEntries(settings: Settings, isGlobal: boolean, job: Job): Entry[] {
  return listImportable(settings, job)
    .filter(({ name }) => !name.startsWith('_'))
    .map((file) => {
      const { lazy } = importOf(file, settings)
      const own = isGlobal && !lazy ? job.disk.read(file.path, extractOwnName) : undefined
      // On Vue 3 a class gives its component no name that `.component()` could see.
      const className = settings.versions.vue === 2 ? own?.className : undefined
      const ownName = own?.declared ?? className
      return { name: deriveName(file, settings), file, lazy, ownName, isClass: className !== undefined }
    })
}

/** The name that a template uses. */
export function registeredName({ ownName, name }: Entry): string {
  return ownName || name
}
