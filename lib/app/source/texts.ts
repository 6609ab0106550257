import { at, type Code } from './located-code'
import type { Values } from './expression-values'

/** The known parts of a string, between each two of which something is computed. */
export type Texts = string[]

const UNKNOWN: Texts = ['', '']
const MAX_BRANCHES = 32
const MAX_DEPTH = 12

function joined(left: Texts, right: Texts): Texts {
  const all = [...left.slice(0, -1), left[left.length - 1] + right[0], ...right.slice(1)]
  return all.filter((text, index) => text || !index || index === all.length - 1)
}

function inARow(parts: Texts[][]): Texts[] {
  return parts.reduce((starts, ends) => {
    const few = starts.length * ends.length > MAX_BRANCHES ? [UNKNOWN] : ends
    return starts.flatMap((start) => few.map((end) => joined(start, end)))
  })
}

/** What is known of a value that has been followed already, for each branch inside it. */
export function textsOfValue(code: Code, values: Values, depth = 0): Texts[] {
  const { node } = code
  const inner = (each: Code['node']): Texts[] =>
    depth > MAX_DEPTH ? [UNKNOWN] : textsOf(at(code, each), values, depth + 1)
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return [[String(node.value)]]
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    // A sum of numbers is not their digits in a row.
    const [left, right] = [inner(node.left), inner(node.right)]
    return left.some((texts) => /^\d+$/.test(texts.join(''))) ? [UNKNOWN] : inARow([left, right])
  }
  if (node.type !== 'TemplateLiteral') return [UNKNOWN]
  return inARow(
    node.quasis.flatMap(({ value }, index) => [
      [[value.cooked ?? '']],
      ...(index < node.expressions.length ? [inner(node.expressions[index])] : []),
    ]),
  )
}

export function textsOf(code: Code, values: Values, depth = 0): Texts[] {
  const all = values.of(code).flatMap((each) => textsOfValue(each, values, depth))
  return all.length > 1 ? [...new Map(all.map((texts) => [texts.join('\0'), texts])).values()] : all
}

/** With a mark for each part that is computed. */
export const shownTexts = (texts: Texts): string => texts.join('${…}')
