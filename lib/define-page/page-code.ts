import path from 'node:path'
import type { ImportDeclaration, Node, Program } from '@babel/types'
import { problems } from '../diagnostics/catalogue'
import { Diagnostic, lineAt } from '../diagnostics/diagnostic'
import { absolutePath } from '../paths'
import { specifierNameOf } from '../syntax/nodes'
import { walk, type Span } from '../syntax/parse'
import { relativeRequests, splitRequest } from '../syntax/relative-requests'
import { declaredBy, freeVariables } from '../syntax/scopes'
import { typeSpans } from '../syntax/type-spans'

/** A request of the page's. A relative one is split into an absolute path and what follows it. */
export interface PageRequest {
  path?: string
  rest: string
}

/** Text, one of the page's imports (`*` for all of a module), or a request between the user's own quotes. */
export type CodePart = string | { request: PageRequest; exported?: string }

/** A `definePage` value that is not a literal. It is JavaScript that uses nothing from the page except its imports. */
export class PageCode {
  /** For a whole `meta`: the keys whose values the build knows. */
  literals?: Record<string, unknown>

  constructor(readonly parts: CodePart[]) {}
}

export interface PageSource {
  file: string
  text: string
  programs: Program[]
}

function requestFrom(file: string, request: string, isPrefix = false): PageRequest {
  if (!/^\.\.?(?:\/|$)/.test(request)) return { rest: request }
  const [relative, rest] = splitRequest({ request, isPrefix })
  return { path: absolutePath(path.dirname(file), relative), rest }
}

export function exportedAs(declaration: ImportDeclaration, local: string): string {
  const specifier = declaration.specifiers.find((each) => each.local.name === local)!
  if (specifier.type !== 'ImportSpecifier') return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
  return specifierNameOf(specifier.imported)
}

/** Lifts an expression, or a method of an object literal, out of its page. */
export function pageCodeOf(node: Node, { file, text, programs }: PageSource): PageCode {
  const edits: (Span & { parts: CodePart[] })[] = typeSpans(node, text).map((span) => ({ ...span, parts: [] }))
  const refuse = (problem: Diagnostic['problem'], at: Node): never => {
    throw new Diagnostic(problem, { file, line: lineAt(text, at.start!) })
  }
  walk(
    node,
    (inner) =>
      /^JSX|^TS(?:EnumDeclaration|ParameterProperty)$/.test(inner.type) && refuse(problems.uncompiledValue(), inner),
  )

  const statements = programs.flatMap(({ body }) => body)
  for (const { identifier, parent } of freeVariables(node)) {
    const { name, start } = identifier
    const declaration = statements.find((statement) => declaredBy(statement).includes(name))
    if (!declaration) continue
    if (declaration.type !== 'ImportDeclaration') return refuse(problems.pageVariable(name), identifier)
    const imported = { request: requestFrom(file, declaration.source.value), exported: exportedAs(declaration, name) }
    const key = parent?.type === 'ObjectProperty' && parent.shorthand ? `${name}: ` : ''
    edits.push({ start: start!, end: start! + name.length, parts: [key, imported] })
  }
  for (const { start, end, request, isPrefix } of relativeRequests(node))
    edits.push({ start, end, parts: [{ request: requestFrom(file, request, isPrefix) }] })

  const isMethod = node.type === 'ObjectMethod'
  const parts: CodePart[] = [isMethod ? 'Object.values({ ' : '(']
  let at = node.start!
  for (const edit of edits.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start < at) continue
    parts.push(text.slice(at, edit.start), ...edit.parts)
    at = edit.end
  }
  return new PageCode([...parts, text.slice(at, node.end!), isMethod ? ' })[0]' : ')'])
}
