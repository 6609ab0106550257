import type { CallExpression, ImportDeclaration, Node, ObjectExpression, Program } from '@babel/types'
import { problems, type Problem } from '../diagnostics/catalogue'
import { Diagnostic, lineAt } from '../diagnostics/diagnostic'
import { literalOf } from '../syntax/literals'
import { valueOfProperty } from '../syntax/nodes'
import { faultReason, keyOf, parseScript, scriptsOf, withoutTypes, type SyntaxFault } from '../syntax/parse'
import { declaredBy, freeVariables } from '../syntax/scopes'
import { exportedAs, pageCodeOf, type PageSource } from './page-code'
import { readPlainDefinition } from './plain-definition'

export const DEFINE_PAGE = 'definePage'
/** The key in `meta` that holds a `meta` expression which only the browser can evaluate. */
export const COMPUTED_META = '...'

const ROUTER_PACKAGE = /^(?:unplugin-)?vue-router(?:\/|$)/
const MAY_CALL = /\bdefinePage\s*(?:[(<]|as\s)/
/** Later steps decide by these. */
const LITERAL_FIELDS = ['path', 'name', 'alias', 'meta.layout', 'meta.middleware']

/**
 * Returns the local name of `definePage` in a file, and its import if it has one. Returns `undefined` if the user
 * declares that name.
 */
export function macroIn(programs: Program[]): { name: string; from?: ImportDeclaration } | undefined {
  const statements = programs.flatMap(({ body }) => body)
  for (const from of statements) {
    if (from.type !== 'ImportDeclaration' || !ROUTER_PACKAGE.test(from.source.value)) continue
    const name = declaredBy(from).find((local) => exportedAs(from, local) === DEFINE_PAGE)
    if (name) return { name, from }
  }
  return statements.some((statement) => declaredBy(statement).includes(DEFINE_PAGE)) ? undefined : { name: DEFINE_PAGE }
}

function parse(text: string, file: string): Program[] {
  const scripts = scriptsOf(text, file)
  if (!scripts.some(({ start, end }) => MAY_CALL.test(text.slice(start, end)))) return []
  try {
    return scripts.map((script) => parseScript(text, script).program)
  } catch (error) {
    const fault = error as SyntaxFault
    throw new Diagnostic(problems.unparsablePage(faultReason(fault)), { file, line: lineAt(text, fault.pos ?? 0) })
  }
}

function fieldsOf(
  argument: ObjectExpression,
  page: PageSource,
  refuse: (problem: Problem, at: Node) => never,
): Record<string, unknown> {
  function read(property: Node, field: string): unknown {
    const value = valueOfProperty(property)
    const literal = literalOf(value)
    if (literal) return literal.value
    if (LITERAL_FIELDS.includes(field)) refuse(problems.computedField(field), value)
    return field === 'meta' ? readMeta(withoutTypes(value)) : pageCodeOf(value, page)
  }

  function readMeta(meta: Node): Record<string, unknown> {
    const properties = meta.type === 'ObjectExpression' ? meta.properties : []
    const named = properties.filter((property) => keyOf(property) !== undefined)
    const entries = named.map((property) => [keyOf(property), read(property, `meta.${keyOf(property)}`)])
    if (meta.type === 'ObjectExpression' && named.length === properties.length) return Object.fromEntries(entries)
    // The browser computes the whole object. The build, and `extendRoute`, also get the keys that are plain to see.
    const literals = Object.fromEntries(entries.filter((_, index) => literalOf(valueOfProperty(named[index]))))
    return { ...literals, [COMPUTED_META]: Object.assign(pageCodeOf(meta, page), { literals }) }
  }

  return Object.fromEntries(
    argument.properties.map((property) => {
      const field = keyOf(property) ?? refuse(problems.definePageArgument(), property)
      return [field, read(property, field)]
    }),
  )
}

/** The fields that a page sets with `definePage`. A page that does not mention it is not parsed. */
export function extractDefinition(text: string, file: string): Record<string, unknown> | undefined {
  if (!text.includes(DEFINE_PAGE)) return undefined
  return readPlainDefinition(text, file) ?? parseDefinition(text, file)
}

export function parseDefinition(text: string, file: string): Record<string, unknown> | undefined {
  const programs = parse(text, file)
  const macro = macroIn(programs)
  if (!macro) return undefined
  const refuse = (problem: Problem, at: Node): never => {
    throw new Diagnostic(problem, { file, line: lineAt(text, at.start!) })
  }

  const calls: CallExpression[] = []
  for (const statement of programs.flatMap(({ body }) => body)) {
    if (statement === macro.from || !text.slice(statement.start!, statement.end!).includes(macro.name)) continue
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    if (call?.type === 'CallExpression' && call.callee.type === 'Identifier' && call.callee.name === macro.name)
      calls.push(call)
    else {
      const stray = freeVariables(statement).find(({ identifier }) => identifier.name === macro.name)
      if (stray) refuse(problems.misplacedDefinePage(), stray.identifier)
    }
  }
  if (calls.length > 1) refuse(problems.secondDefinePage(), calls[1])
  if (!calls.length) return undefined
  const argument = calls[0].arguments.length === 1 ? withoutTypes(calls[0].arguments[0]) : undefined
  if (argument?.type !== 'ObjectExpression') return refuse(problems.definePageArgument(), calls[0])
  return fieldsOf(argument, { file, text, programs }, refuse)
}
