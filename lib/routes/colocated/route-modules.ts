import type { Node } from '@babel/types'
import { problems } from '../../diagnostics/catalogue'
import { Diagnostic, lineAt } from '../../diagnostics/diagnostic'
import { withEncodingCheck } from '../../scan/encoding-check'
import { orReport, type Job } from '../../scan/job'
import { listImportable } from '../../importable/list-files'
import type { Settings } from '../../options/settings'
import type { Extract } from '../../scan/read-file'
import { SCRIPT, type SourceFile } from '../../scan/scan'
import { defaultExportOf, isCommonJs } from '../../syntax/default-export'
import { keyOf, programsOf } from '../../syntax/parse'

/** Whether the source alone shows that this is no record. What it cannot show is checked in the browser. */
function isNoRecord(node: Node): boolean {
  if (node.type !== 'ObjectExpression') return /Literal$|Function|^Class/.test(node.type)
  return node.properties.every((property) => (keyOf(property) ?? 'path') !== 'path')
}

const checkExport: Extract<true> = ({ text }, file) => {
  const program = SCRIPT.test(file) ? programsOf(text, file)?.[0] : undefined
  if (!program || isCommonJs(program, text)) return true
  const value = defaultExportOf(program)
  if (!value) throw new Diagnostic(problems.unusableRouteModule(), { file })
  const fault = (value.type === 'ArrayExpression' ? value.elements : [value]).find((node) => node && isNoRecord(node))
  if (fault) throw new Diagnostic(problems.unusableRouteModule(), { file, line: lineAt(text, fault.start!) })
  return true
}

const checkModule = withEncodingCheck(checkExport, { isBundled: true })

export function listRouteModules(settings: Settings, job: Job): SourceFile[] {
  return listImportable(settings, job).filter((file) => orReport(job, () => job.disk.read(file.path, checkModule)))
}
