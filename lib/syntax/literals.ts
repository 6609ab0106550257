import type { Node } from '@babel/types'
import { findLast } from '../built-ins'
import { keyOf, withoutTypes } from './parse'

/** The text of a string, or of a template with nothing in it to compute. */
export function textOf(node: Node | null | undefined): string | undefined {
  const value = node && withoutTypes(node)
  if (value?.type === 'TemplateLiteral' && !value.expressions.length) return value.quasis[0].value.cooked ?? undefined
  return value?.type === 'StringLiteral' ? value.value : undefined
}

/** The value that an object literal gives to a key. */
export function propertyOf(object: Node | null | undefined, key: string): Node | undefined {
  const property =
    object?.type === 'ObjectExpression' ? findLast(object.properties, (each) => keyOf(each) === key) : undefined
  return property?.type === 'ObjectProperty' ? withoutTypes(property.value) : undefined
}

/** What an expression evaluates to, if it is plain data. */
export function literalOf(expression: Node | null): { value: unknown } | undefined {
  const node = expression && withoutTypes(expression)
  if (!node) return undefined
  if (textOf(node) !== undefined) return { value: textOf(node) }
  if (node.type === 'NumericLiteral' || node.type === 'BooleanLiteral') return { value: node.value }
  if (node.type === 'NullLiteral') return { value: null }
  if (node.type === 'Identifier' && node.name === 'undefined') return { value: undefined }
  if (node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'NumericLiteral')
    return { value: -node.argument.value }
  if (node.type === 'ArrayExpression') {
    const items = node.elements.map(literalOf)
    return items.every(Boolean) ? { value: items.map((item) => item!.value) } : undefined
  }
  if (node.type !== 'ObjectExpression') return undefined
  const entries = node.properties.map(
    (each) => [keyOf(each), each.type === 'ObjectProperty' && literalOf(each.value)] as const,
  )
  if (!entries.every(([key, item]) => key !== undefined && item)) return undefined
  return { value: Object.fromEntries(entries.map(([key, item]) => [key, (item as { value: unknown }).value])) }
}
