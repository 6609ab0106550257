import type { Node } from '@babel/types'
import { walk, type Span } from './parse'

const WHOLE =
  /^(?:TS)?(?:TypeAnnotation|TypeParameter(?:Declaration|Instantiation)|TypeAlias(?:Declaration)?|InterfaceDeclaration)$/

/** Finds the TypeScript or Flow syntax in an expression. Removing those spans leaves plain JavaScript. */
export function typeSpans(root: Node, text: string): Span[] {
  const spans: Span[] = []
  walk(root, (node) => {
    const [start, end] = [node.start!, node.end!]
    if (WHOLE.test(node.type)) spans.push({ start, end })
    else if (node.type === 'TSNonNullExpression') spans.push({ start: end - 1, end })
    else if (node.type === 'TSTypeAssertion')
      spans.push({ start, end: text.indexOf('>', node.typeAnnotation.end!) + 1 })
    else if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') {
      const after = node.expression.end!
      spans.push({ start: after + text.slice(after, end).search(/\b(?:as|satisfies)\b/), end })
    } else if (node.type === 'Identifier' && node.optional) {
      const mark = text.indexOf('?', start)
      spans.push({ start: mark, end: mark + 1 })
    }
  })
  return spans
}
