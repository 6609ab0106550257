// A file's path → its names. Markers and the plugin's `components` both name files here.
import path from 'node:path'
import { problems } from '../diagnostics/catalogue'
import { callOption, Diagnostic } from '../diagnostics/diagnostic'
import { Nearest } from '../nearest'
import type { NamedFiles, NameTable } from '../options/settings'
import { orReport, type Job } from '../scan/job'
import type { SourceFile } from '../scan/scan'
import { nuxtNameOf } from './nuxt-name'
import { withPrefix } from './spellings'

/** What Vue 2 accepts, and what a template can use as a tag. */
export const VALID_TAG = /^[a-zA-Z][-.\w\u00b7\u00c0-\ufffd]*$/

export const prefixOf = ({ folder }: SourceFile, { prefix }: NamedFiles): string => folder.prefix ?? prefix

export const isIndex = (name: string): boolean => name.toLowerCase() === 'index'

/** The folders that lead to a file, and its name. */
export const partsOf = ({ directory, name }: SourceFile): string[] =>
  (directory + name).normalize().replace(/@/g, '').split('/').filter(Boolean)

function deriveName(file: SourceFile, settings: NamedFiles): string {
  const { naming, separator } = settings
  const [parts, prefix] = [partsOf(file), prefixOf(file, settings)]
  if (naming === 'folder')
    return withPrefix(prefix, parts[parts.length - 2] ?? path.basename(file.folder.path).replace(/@/g, ''))
  if (naming !== 'file') parts.unshift(...file.folder.baseRoute.split('/').filter(Boolean))
  if (naming === 'nuxt') return nuxtNameOf([prefix, ...parts.slice(0, -1)], parts[parts.length - 1])
  if (parts.length > 1 && isIndex(parts[parts.length - 1])) parts.pop()
  return withPrefix(prefix, naming === 'file' ? parts[parts.length - 1] : parts.join(separator))
}

function namesOf(file: SourceFile, settings: NamedFiles, areTags: boolean): string[] {
  const { naming } = settings
  const isPrivate = file.name.startsWith('_')
  if (typeof naming === 'string') return isPrivate ? [] : [deriveName(file, settings)]

  const [relative, folder] = [file.relative, file.folder.projectPath || '/'].map((each) => each.normalize())
  const isTable = typeof naming === 'object'
  const given: unknown = isTable
    ? naming.get(relative)
    : callOption('naming', file.path, () => naming(`/${relative}`, { folder }))
  const names = (given === undefined || given === null || given === false ? [] : [given].flat())
    // A function may name `_base-button.vue`. One that only hands the file's name back leaves it private.
    .filter((name) => isTable || !(isPrivate && typeof name === 'string' && name.startsWith('_')))
    .map((name) => {
      const whole = typeof name === 'string' && name.trim() && withPrefix(prefixOf(file, settings), name)
      if (whole && (!areTags || VALID_TAG.test(whole))) return whole
      throw new Diagnostic(isTable ? problems.invalidRow(name) : problems.invalidName(name), { file: file.path })
    })
  return [...new Set(names)]
}

function checkRows(table: NameTable, files: SourceFile[], settings: NamedFiles, job: Job): void {
  const pathsOf = (found: SourceFile[]): Set<string> => new Set(found.map(({ relative }) => relative.normalize()))
  const taken = pathsOf(files)
  if ([...table.keys()].every((row) => taken.has(row))) return
  // Rules may share a table, and each take a part of it.
  const all = pathsOf(job.disk.scan({ ...settings, recursive: true, test: undefined, exclude: [], omitted: [] }).files)
  const unlisted = new Nearest([...all].filter((file) => !table.has(file)))
  for (const row of table.keys())
    if (!all.has(row)) job.fail(problems.missingRow(row, settings.folders, unlisted.to(row)))
}

export interface NamedFile {
  file: SourceFile
  /** With the prefix. */
  names: string[]
}

/** Names the files, and drops those that `naming` leaves out. With `areTags`, a name that cannot be a tag is an error. */
export function nameFiles(files: SourceFile[], settings: NamedFiles, areTags: boolean, job: Job): NamedFile[] {
  const all = files.flatMap((file) => orReport(job, () => ({ file, names: namesOf(file, settings, areTags) })) ?? [])
  const named = all.filter(({ names }) => names.length)
  if (typeof settings.naming === 'object') {
    checkRows(settings.naming, files, settings, job)
    // Files load in the order of the rows, so a table can keep the order of the list that it replaces.
    const ranks = new Map([...settings.naming.keys()].map((row, rank) => [row, rank]))
    const rankOf = ({ file }: NamedFile): number => ranks.get(file.relative.normalize())!
    named.sort((a, b) => rankOf(a) - rankOf(b))
  }
  if (all.length && !named.length && !settings.mayBeMissing)
    job.warn(problems.takesNoFile(settings.folders, [['naming', all[0].file.relative]]))
  return named
}
