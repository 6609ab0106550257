import fs from 'node:fs'
import { problems } from '../diagnostics/catalogue'
import { Diagnostic, reasonOf } from '../diagnostics/diagnostic'
import { childPath, withSlashes } from '../paths'

export interface Entry {
  name: string
  isFolder: boolean
  /** For a link: the real path of what it leads to. */
  target?: string
}

const LITTER = /^\.|^node_modules$|^__.+__(?:\.|$)|~$|^#.*#$/

const HIDDEN = /^\.|^node_modules$/

export const FOLDER_FILE = /^_folder\.(ya?ml|json5?)$/i

/** Whether a scan skips this name: dot-files, `node_modules`, `__tests__` and editors' backups. */
export function isLitter(name: string, isHiddenAlone = false): boolean {
  return (isHiddenAlone ? HIDDEN : LITTER).test(name)
}

/** Runs a file system call, and returns `undefined` if the path is a dead link or was deleted since it was listed. */
export function unlessGone<Result>(file: string, read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'EISDIR' || code === 'ELOOP') return undefined
    throw new Diagnostic(problems.unreadable(code ?? reasonOf(error)), { file })
  }
}

/** File times come from a coarse clock, which may be this far behind `Date.now()`. */
export const CLOCK_TICK_MS = 20

export function statOf(file: string): fs.Stats | undefined {
  return unlessGone(file, () => fs.statSync(file))
}

export function realPathOf(file: string): string | undefined {
  return unlessGone(file, () => withSlashes(fs.realpathSync.native(file)))
}

/** A folder's files and folders, ordered so that a depth-first walk gives whole paths in code-unit order. */
export function listFolder(folder: string, takesLitter = false): Entry[] {
  const entries: (Entry & { key: string })[] = []
  for (const dirent of unlessGone(folder, () => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
    const { name } = dirent
    if (isLitter(name, takesLitter)) continue
    const target = dirent.isSymbolicLink() ? realPathOf(childPath(folder, name)) : undefined
    const kind = target ? statOf(target) : dirent
    if (kind?.isDirectory()) entries.push({ name, isFolder: true, target, key: `${name}/` })
    // A folder's file may hold a guard, so a dead link in its place must not pass for no file.
    else if (kind?.isFile() || FOLDER_FILE.test(name)) entries.push({ name, isFolder: false, target, key: name })
  }
  return entries.sort((a, b) => (a.key < b.key ? -1 : 1))
}
