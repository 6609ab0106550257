// Prints code as the file that it goes into is written, so that the app's linter has nothing to say.
import type { SourceModule } from '../../app/source/source-module'
import { quote } from '../../codegen/literal'
import { lastOf } from '../../built-ins'
import { childrenOf, walk } from '../../syntax/parse'

/** Code, in which a tab stands for one indent, or items between two brackets, which go on one line if they fit. */
export type Doc = string | { open: string; items: Doc[]; close: string; isTall?: boolean }

export const objectDoc = (items: Doc[], isTall?: boolean): Doc => ({ open: '{', items, close: '}', isTall })
export const arrayDoc = (items: Doc[]): Doc => ({ open: '[', items, close: ']' })

export const wrapped = (before: string, doc: Doc, after = ''): Doc =>
  typeof doc === 'string' ? before + doc + after : { ...doc, open: before + doc.open, close: doc.close + after }

function oneLine(doc: Doc): string | undefined {
  if (typeof doc === 'string') return doc.includes('\n') ? undefined : doc
  const [items, space] = [doc.items.map(oneLine), doc.open.endsWith('{') ? ' ' : '']
  return doc.isTall || items.includes(undefined) ? undefined : doc.open + space + items.join(', ') + space + doc.close
}

export const lineEndOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? '\n'

export const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(offset && text.lastIndexOf('\n', offset - 1) + 1))![0]

export class CodeStyle {
  readonly lineEnd: string
  readonly indent: string
  readonly semicolon: string
  readonly lastComma: string
  /** The start of a function with the one parameter `file`. */
  readonly arrow: string
  private readonly mark: string

  constructor(
    { text, programs }: SourceModule,
    readonly width = Infinity,
  ) {
    const votes = { double: 0, semicolon: 0, comma: 0, bare: 0 }
    const vote = (habit: keyof typeof votes, isSeen: boolean): number => (votes[habit] += isSeen ? 1 : -1)
    for (const program of programs)
      walk(program, (node) => {
        const [first, last] = [text[node.start!], text[node.end! - 1]]
        if (node.type === 'StringLiteral') vote('double', first === '"')
        if (/^(?:ExpressionStatement|(?:Variable|Import)Declaration)$/.test(node.type)) vote('semicolon', last === ';')
        if (node.type === 'ArrowFunctionExpression' && node.params.length === 1) vote('bare', first !== '(')
        const item = /^(?:Array|Object)Expression$/.test(node.type) && lastOf(childrenOf(node))
        const rest = item ? text.slice(item.end!, node.end!) : ''
        if (rest.includes('\n')) vote('comma', rest.startsWith(','))
      })
    this.lineEnd = lineEndOf(text)
    this.indent = /^(\t| {2,4})[^\s*]/m.exec(text)?.[1] ?? '  '
    this.semicolon = votes.semicolon > 0 ? ';' : ''
    this.lastComma = votes.comma > 0 ? ',' : ''
    this.arrow = votes.bare > 0 ? 'file => ' : '(file) => '
    this.mark = votes.double > 0 ? '"' : "'"
  }

  string(text: string): string {
    if (this.mark === '"') return quote(text)
    const body = quote(text).slice(1, -1)
    return `'${body.replace(/\\.|'/g, (each) => (each === '\\"' ? '"' : each === "'" ? "\\'" : each))}'`
  }

  /** `margin` is the indent of the line that the code starts in. */
  print(doc: Doc, margin = ''): string {
    if (typeof doc === 'string') return doc.replace(/\t/g, this.indent).replace(/\r?\n/g, this.lineEnd + margin)
    const line = oneLine(doc)
    if (line && margin.length + line.length < this.width) return line
    const inner = margin + this.indent
    const items = doc.items.map((item) => this.lineEnd + inner + this.print(item, inner))
    return doc.open + items.join(',') + this.lastComma + this.lineEnd + margin + doc.close
  }
}
