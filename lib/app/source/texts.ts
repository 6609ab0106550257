import { at, type Code, type Reader } from './located-code'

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

/** Like `textsOf`, for a value that `Values.of` has already returned. */
export function textsOfValue(code: Code, values: Reader, depth = 0): Texts[] {
  const { node } = code
  // In a link, an empty part is mostly a placeholder for a value that comes later, as in `params.id ?? ''`.
  const unlessEmpty = (texts: Texts): Texts => (values.isWary && texts.join() === '' ? UNKNOWN : texts)
  const inner = (each: Code['node']): Texts[] =>
    depth > MAX_DEPTH ? [UNKNOWN] : textsOf(at(code, each), values, depth + 1).map(unlessEmpty)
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

export function textsOf(code: Code, values: Reader, depth = 0): Texts[] {
  const all = values.of(code).flatMap((each) => textsOfValue(each, values, depth))
  return all.length > 1 ? [...new Map(all.map((texts) => [texts.join('\0'), texts])).values()] : all
}

/** Joins the known parts of a string, with `${…}` for each computed part. */
export const shownTexts = (texts: Texts): string => texts.join('${…}')
