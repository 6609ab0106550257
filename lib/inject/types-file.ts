import fs from 'node:fs'
import path from 'node:path'
import { TYPES_BANNER } from '../codegen/write-types'
import { problems } from '../diagnostics/catalogue'
import { Diagnostic, reasonOf } from '../diagnostics/diagnostic'
import { readText } from '../scan/read-file'

/**
 * Writes the `dts` file if its text has changed, and returns whether it did. Rewriting an unchanged file would make a
 * watcher rebuild for ever.
 */
export function saveTypes(file: string, text: string): boolean {
  // Git may check the file out with CRLF.
  const before = readText(file)?.replace(/\r\n/g, '\n')
  if (before === text) return false
  if (before?.trim() && !before.includes(TYPES_BANNER)) throw new Diagnostic(problems.foreignTypesFile(), { file })
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, text)
  } catch (error) {
    throw new Diagnostic(problems.unwritableTypes((error as NodeJS.ErrnoException).code ?? reasonOf(error)), { file })
  }
  return true
}
