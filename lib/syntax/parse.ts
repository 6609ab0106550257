import type { ParserPlugin } from '@babel/parser'
import type { File, Node } from '@babel/types'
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

/** Positions in the result, and in a fault, count from the start of the file. */
export function parseScript(source: string, script: Script): File {
  const parseWith = (...plugins: ParserPlugin[]): File =>
    babel().parse(source.slice(script.start, script.end), {
      sourceType: 'module',
      startIndex: script.start,
      startColumn: 0,
      errorRecovery: true,
      attachComment: false,
      createImportExpressions: true,
      plugins: [...plugins, 'decorators', 'decoratorAutoAccessors', 'exportDefaultFrom', 'deprecatedImportAssert'],
    }) as File
  if (isTypeScript(script)) return script.lang.endsWith('x') ? parseWith('typescript', 'jsx') : parseWith('typescript')
  return source.includes('@flow') ? parseWith('jsx', 'flow') : parseWith('jsx')
}

/** The fault's message, without Babel's own position. */
export function faultReason(fault: SyntaxFault): string {
  return fault.message.replace(/ \(\d+:\d+\)$/, '')
}

export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((value): value is Node => typeof (value as Node | null)?.type === 'string')
}

/** The text of a property's key, where it is not computed. */
export function keyOf(property: Node): string | undefined {
  if ((property.type !== 'ObjectProperty' && property.type !== 'ObjectMethod') || property.computed) return undefined
  const { key } = property
  return key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' ? key.value : undefined
}

/** The expression under `as` and `satisfies`. */
export function withoutTypes(node: Node): Node {
  return node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression' ? withoutTypes(node.expression) : node
}
