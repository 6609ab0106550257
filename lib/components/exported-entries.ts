// Directives and filters: a script gives its default export, or else each of its others.
import { problems } from '../diagnostics/catalogue'
import { exportsOf, onlyExportOf } from '../importable/exports'
import type { Import } from '../importable/import-modes'
import type { Settings } from '../options/settings'
import type { Job } from '../scan/job'
import { isIndex, prefixOf, type NamedFile } from './naming'
import { pascalCase, withPrefix } from './spellings'

/** An index beside other files installs or lists those. It counts only if a table asks for it. */
export function withoutBarrels(named: NamedFile[], { naming }: Settings): NamedFile[] {
  const isBarrel = ({ file }: NamedFile): boolean =>
    !file.directory &&
    isIndex(file.name) &&
    named.some((other) => other.file !== file && other.file.folder === file.folder)
  return typeof naming === 'object' ? named : named.filter((each) => !isBarrel(each))
}

/** `vHoverHint`, as `<script setup>` names a directive, gives `hoverHint`. */
const withoutV = (name: string): string =>
  name.replace(/^v(?=\p{Lu})(.(?!\p{Lu}))?/u, (_, first = '') => (first as string).toLowerCase())

export function exportedEntriesOf(
  { file, names }: NamedFile,
  settings: Settings,
  job: Job,
): (Import & { name: string })[] {
  const { type, naming } = settings
  const [read, location] = [exportsOf(file, job), { file: file.path }]
  const exports = { ...read, names: read.names ?? read.assignedNames }
  if (type === 'filter' && exports.isDefaultAnObject) job.warn(problems.objectAsFilter(), location)
  const only = typeof naming === 'string' ? undefined : onlyExportOf(exports)
  if (!exports.names || only) return names.map((name) => ({ file, lazy: false, name, exported: only }))

  if (exports.hasStar) job.warn(problems.unlistedExports(type), location)
  else if (!exports.names.length) job.warn(problems.noExports(type), location)
  const entries = exports.names.map((exported) => {
    const name = withPrefix(prefixOf(file, settings), type === 'directive' ? withoutV(exported) : exported)
    return { file, lazy: false, name, exported }
  })
  const unused = names.filter((name) => !entries.some((entry) => pascalCase(entry.name) === pascalCase(name)))
  if (typeof naming === 'object' && entries.length && unused.length) job.warn(problems.unusedRow(unused[0]), location)
  return entries
}
