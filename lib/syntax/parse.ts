import type { ParserPlugin } from '@babel/parser'
import type { File, Node, Program } from '@babel/types'
import { findBlocks } from '../sfc/blocks'

export interface Span {
  start: number
  end: number
}

/** JavaScript within a file: all of it, or one `<script>` of a .vue file. */
export interface Script extends Span {
  /** `js`, `tsx` and so on. */
  lang: string
}

export type SyntaxFault = Error & { pos?: number; reasonCode?: string }

export function babel(): typeof import('@babel/parser') {
  return require('@babel/parser') as typeof import('@babel/parser')
}

export function scriptsOf(source: string, file: string): Script[] {
  if (!file.endsWith('.vue')) return [{ start: 0, end: source.length, lang: file.slice(file.lastIndexOf('.') + 1) }]
  return findBlocks(source)
    .filter((block) => block.tag === 'script')
    .map(({ start, end, attributes }) => ({ start, end, lang: attributes.get('lang') || 'js' }))
}

export function isTypeScript({ lang }: Script): boolean {
  return /^[cm]?tsx?$/.test(lang)
}

/** Proposals that no standard code reads differently under. */
const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'doExpressions',
  'exportDefaultFrom',
  'functionBind',
  'partialApplication',
  'sourcePhaseImports',
  'throwExpressions',
  ['optionalChainingAssign', { version: '2023-07' }],
  ['pipelineOperator', { proposal: 'fsharp' }],
]

/** The dialects that the user's toolchain might read the script in, the likeliest first. */
function dialectsOf(source: string, script: Script): ParserPlugin[][] {
  let languages: ParserPlugin[][] = [['jsx'], ['jsx', 'flow']]
  if (isTypeScript(script)) languages = [script.lang.endsWith('x') ? ['typescript', 'jsx'] : ['typescript']]
  else if (source.includes('@flow')) languages.reverse()
  return languages.flatMap((language): ParserPlugin[][] => [
    [...language, 'decorators'],
    [...language, 'decorators-legacy'],
  ])
}

/** Parses a script in whichever dialect works. Offsets, also in a syntax error, count from the start of the file. */
export function parseScript(source: string, script: Script): File {
  let furthest: SyntaxFault | undefined
  for (const dialect of dialectsOf(source, script)) {
    try {
      return babel().parse(source.slice(script.start, script.end), {
        sourceType: 'module',
        startIndex: script.start,
        startColumn: 0,
        errorRecovery: true,
        attachComment: false,
        createImportExpressions: true,
        plugins: [...dialect, ...PROPOSALS],
      }) as File
    } catch (error) {
      const fault = error as SyntaxFault
      if (!furthest || fault.pos! > furthest.pos!) furthest = fault
    }
  }
  throw furthest
}

/** Parses a file's scripts. Returns `undefined` on a syntax error, which the file's own loader reports better. */
export function programsOf(
  source: string,
  file: string,
  isFatal?: (fault: SyntaxFault) => boolean,
): Program[] | undefined {
  try {
    const scripts = scriptsOf(source, file).map(
      (script) => parseScript(source, script) as File & { errors: SyntaxFault[] },
    )
    return isFatal && scripts.some(({ errors }) => errors.some(isFatal))
      ? undefined
      : scripts.map(({ program }) => program)
  } catch {
    return undefined
  }
}

/** The fault's message, without Babel's own position. */
export function faultReason(fault: SyntaxFault): string {
  return fault.message.replace(/ \(\d+:\d+\)$/, '')
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = []
  forEachChild(node, (child) => children.push(child))
  return children
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string'

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key in node) {
    const value = node[key as keyof Node] as unknown
    if (typeof value !== 'object' || value === null) continue
    if (isNode(value)) visit(value)
    else if (Array.isArray(value)) for (const child of value) if (isNode(child)) visit(child)
  }
}

/** Visits every node, parents first. */
export function walk(root: Node, visit: (node: Node) => void): void {
  function enter(node: Node): void {
    visit(node)
    forEachChild(node, enter)
  }
  enter(root)
}

/** Lists every node, parents first. */
export function nodesIn(...roots: Node[]): Node[] {
  const nodes: Node[] = []
  for (const root of roots) walk(root, (node) => nodes.push(node))
  return nodes
}

/** The text of a property's key, where it is not computed. */
export function keyOf(property: Node): string | undefined {
  if ((property.type !== 'ObjectProperty' && property.type !== 'ObjectMethod') || property.computed) return undefined
  const { key } = property
  return key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' ? key.value : undefined
}

/** The expression under `as`, `satisfies` and `!`. */
export function withoutTypes(node: Node): Node {
  const { type } = node
  const isTyped =
    type === 'TSAsExpression' ||
    type === 'TSSatisfiesExpression' ||
    type === 'TSNonNullExpression' ||
    type === 'TSTypeAssertion'
  return isTyped ? withoutTypes(node.expression) : node
}
