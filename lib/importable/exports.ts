import type { Node, Program, Statement } from '@babel/types'
import type { Job } from '../scan/job'
import type { Extract } from '../scan/read-file'
import { SCRIPT, type SourceFile } from '../scan/scan'
import { defaultExportOf, valueOf } from '../syntax/default-export'
import { lastNameOf, memberOf, specifierNameOf } from '../syntax/nodes'
import { programsOf } from '../syntax/parse'
import { declaredBy } from '../syntax/scopes'

export interface Exports {
  /** Set where there is no default export: the others, without types. */
  names?: string[]
  /** Whether `export *` adds names that the file does not show. */
  hasStar?: boolean
  /** Set for CommonJS that only adds names to `exports`. A bundler gives that object as its default export. */
  assignedNames?: string[]
  isDefaultAnObject?: boolean
}

const isTypeExport = (node: Node): boolean => 'exportKind' in node && node.exportKind === 'type'

function namesExportedBy(statement: Statement, values: string[]): string[] {
  if (statement.type !== 'ExportNamedDeclaration') return []
  const listed = statement.specifiers.filter(
    (each) => !isTypeExport(each) && (statement.source || ('local' in each && values.includes(each.local.name))),
  )
  return [...declaredBy(statement), ...listed.map(({ exported }) => specifierNameOf(exported))]
}

function commonJsExportsOf(program: Program): Exports {
  const names = new Set<string>()
  for (const statement of program.body) {
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') continue
    const { left, right } = statement.expression
    const { object, key } = memberOf(left) ?? {}
    if (key === 'exports') return { isDefaultAnObject: valueOf(right, program).type === 'ObjectExpression' }
    if (key && key !== '__esModule' && lastNameOf(object!) === 'exports') names.add(key)
  }
  return names.size && !names.has('default') ? { assignedNames: [...names] } : {}
}

const extractExports: Extract<Exports> = ({ text }, file) => {
  // The file's own loader reports a syntax error.
  const [program] = programsOf(text, file) ?? []
  if (!program) return {}
  const value = defaultExportOf(program)
  if (value) return { isDefaultAnObject: value.type === 'ObjectExpression' }
  const exporting = program.body.filter((statement) => statement.type.startsWith('Export') && !isTypeExport(statement))
  if (!exporting.length && /\bexports\b|\bdefine\s*\(|\bexport\s*=/.test(text)) return commonJsExportsOf(program)
  const values = program.body.flatMap(declaredBy)
  return {
    names: exporting.flatMap((statement) => namesExportedBy(statement, values)),
    hasStar: exporting.some(({ type }) => type === 'ExportAllDeclaration'),
  }
}

/** What a script exports. Any other file has a default export from its loader. */
export function exportsOf({ path }: SourceFile, job: Job): Exports {
  return (SCRIPT.test(path) && job.disk.read(path, extractExports)) || {}
}

export const onlyExportOf = ({ names, hasStar }: Exports): string | undefined =>
  names?.length === 1 && !hasStar ? names[0] : undefined
