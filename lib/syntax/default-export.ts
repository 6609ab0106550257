import type { Node, ObjectExpression, Program } from '@babel/types'
import { lastOf } from '../built-ins'
import { withoutTypes } from './parse'

/** The node itself, or the value of the top-level constant that it names. */
export function valueOf(node: Node, program: Program): Node {
  const value = withoutTypes(node)
  if (value.type !== 'Identifier') return value
  for (const statement of program.body) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (declaration?.type !== 'VariableDeclaration' || declaration.kind !== 'const') continue
    const found = declaration.declarations.find(({ id }) => id.type === 'Identifier' && id.name === value.name)
    if (found?.init) return withoutTypes(found.init)
  }
  return value
}

/** What the module exports as default, followed to a top-level constant where it names one. */
export function defaultExportOf(program: Program): Node | undefined {
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration') return valueOf(statement.declaration, program)
    if (statement.type !== 'ExportNamedDeclaration') continue
    const found = statement.specifiers.find(
      ({ exported }) => (exported.type === 'Identifier' ? exported.name : exported.value) === 'default',
    )
    if (found) return found.type === 'ExportSpecifier' && !statement.source ? valueOf(found.local, program) : found
  }
  return undefined
}

/** The object literal in `{…}`, `defineComponent({…})` or `Base.extend({…})`. */
export function optionsIn(exported: Node | undefined): ObjectExpression | undefined {
  const value = exported && withoutTypes(exported)
  if (value?.type === 'CallExpression') return optionsIn(lastOf(value.arguments))
  return value?.type === 'ObjectExpression' ? value : undefined
}

export function isCommonJs(program: Program, source: string): boolean {
  const hasModuleSyntax = program.body.some(({ type }) => type === 'ImportDeclaration' || type.startsWith('Export'))
  return !hasModuleSyntax && /\brequire\s*\(|\bmodule\.exports\b|\bexports\./.test(source)
}
