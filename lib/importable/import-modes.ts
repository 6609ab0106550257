import { problems } from '../diagnostics/catalogue'
import { callOption, Diagnostic } from '../diagnostics/diagnostic'
import type { FileSettings } from '../options/settings'
import type { SourceFile } from '../scan/scan'

/** A file, and how generated code imports it. */
export interface Import {
  file: SourceFile
  lazy: boolean
  /** It goes into a route record, and may be a functional component. */
  mayBeFunctional?: boolean
}

export function importOf(file: SourceFile, { importMode }: FileSettings): Import {
  const mode =
    typeof importMode === 'function'
      ? callOption('importMode', file.path, () => importMode(file.projectPath))
      : importMode
  if (mode !== 'sync' && mode !== 'async') {
    throw new Diagnostic(problems.invalidResult('importMode', "'sync' or 'async'"), { file: file.path })
  }
  return { file, lazy: mode === 'async' }
}
