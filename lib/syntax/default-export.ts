import type { Node, Program } from '@babel/types'
import { isCall, isFunction, lastNameOf, specifierNameOf } from './nodes'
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
    const found = statement.specifiers.find(({ exported }) => specifierNameOf(exported) === 'default')
    if (found) return found.type === 'ExportSpecifier' && !statement.source ? valueOf(found.local, program) : found
  }
  return undefined
}

/** Any other function may do anything with its argument. */
const TAKES_OPTIONS = /^(?:define(?:Nuxt)?Component|defineOptions|extend|markRaw)$/

/**
 * The object literal in `{…}`, `defineComponent({…})` or `Base.extend({…})`, or the function in
 * `defineComponent(() => …)`.
 */
export function optionsIn(component: Node | undefined, program: Program): Node | undefined {
  const value = component && valueOf(component, program)
  if (!value || !isCall(value))
    return value && (value.type === 'ObjectExpression' || isFunction(value)) ? value : undefined
  const [first, second] = value.arguments
  // Only `defineComponent` takes two, and `$.extend(a, b)` is none of Vue's.
  const given = second ? isFunction(valueOf(first, program)) && second : first
  // A constant is declared before its use, which also ends a circle of them.
  const isKnown = given && valueOf(given, program).end! < value.end!
  return isKnown && TAKES_OPTIONS.test(lastNameOf(value.callee)) ? optionsIn(given, program) : undefined
}

export const hasModuleSyntax = ({ body }: Program): boolean =>
  body.some(({ type }) => type === 'ImportDeclaration' || type.startsWith('Export'))

export function isCommonJs(program: Program, source: string): boolean {
  return !hasModuleSyntax(program) && /\brequire\s*\(|\bmodule\.exports\b|\bexports\./.test(source)
}
