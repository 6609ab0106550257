import { problems } from '../diagnostics/catalogue'
import { callOption, Diagnostic } from '../diagnostics/diagnostic'
import type { FileSettings } from '../options/settings'
import type { SourceFile } from '../scan/scan'

/** A file, and how generated code imports it. */
export interface Import {
  file: SourceFile
  lazy: boolean
  /** For an eager file: the export to take in place of the default one. `*` is a plain object of them all. */
  exported?: string
  /** For a lazy global component: each template that names it imports it too. */
  onDemand?: boolean
  /** For a lazy file: the browser fetches it when it is idle. */
  prefetch?: boolean
  /** It goes into a route record, and may be a functional component. */
  mayBeFunctional?: boolean
}

export function isPrefetched(
  { path, projectPath }: Pick<SourceFile, 'path' | 'projectPath'>,
  { prefetch }: FileSettings,
): boolean {
  return !!(typeof prefetch === 'function' ? callOption('prefetch', path, () => prefetch(projectPath)) : prefetch)
}

export function importOf(file: SourceFile, settings: FileSettings, isComponent = false): Import {
  const { importMode } = settings
  const mode =
    typeof importMode === 'function'
      ? callOption('importMode', file.path, () => importMode(file.projectPath))
      : importMode
  if (mode === 'sync') return { file, lazy: false }
  if (mode === 'async' || (mode === 'on-demand' && isComponent))
    return { file, lazy: true, onDemand: mode === 'on-demand', prefetch: isPrefetched(file, settings) }
  const modes = isComponent ? "'sync', 'async' or 'on-demand'" : "'sync' or 'async'"
  throw new Diagnostic(problems.invalidResult('importMode', modes), { file: file.path })
}
