import type { Node } from '@babel/types'
import { firstPassing } from '../../binary-search'
import { lastOf } from '../../built-ins'
import { problems } from '../../diagnostics/catalogue'
import { Diagnostic, lineAt } from '../../diagnostics/diagnostic'
import { MAX_BYTES } from '../../limits'
import type { Extract } from '../../scan/read-file'
import { babel, faultReason, type SyntaxFault } from '../../syntax/parse'
import { relativeRequests, type Request } from '../../syntax/relative-requests'

/** A `*.route` file, with what it takes to turn its text into the items of a list. */
export interface Fragment {
  text: string
  /** Where a comma is missing. */
  commas: number[]
  /** The offsets of punctuation to drop: the brackets of the array form, and a final semicolon. */
  dropped: number[]
  requests: Request[]
}

const PARSE_OPTIONS = { sourceType: 'module', createImportExpressions: true, attachComment: false } as const

function faultIn(text: string): SyntaxFault | undefined {
  try {
    babel().parseExpression(text, PARSE_OPTIONS)
    return undefined
  } catch (fault) {
    return fault as SyntaxFault
  }
}

/** The parser stops where one expression is complete and more text follows: at a record with no comma before it, or at a `;`. */
function findJoints(text: string): number[] {
  const joints: number[] = []
  for (let start = 0; ;) {
    const fault = faultIn(text.slice(start))
    if (fault?.reasonCode !== 'ParseExpressionExpectsEOF' || !/[{;]/.test(text[start + fault.pos!])) return joints
    joints.push((start += fault.pos!))
    if (text[start] === ';') return joints
  }
}

export const extractFragment: Extract<Fragment> = ({ text }, file) => {
  const fail = (problem: Diagnostic['problem'], offset = 0): never => {
    throw new Diagnostic(problem, { file, line: lineAt(text, Math.min(offset, text.trimEnd().length)) })
  }
  if (Buffer.byteLength(text) > MAX_BYTES) fail(problems.tooLarge('The fragment'))

  const commas = findJoints(text)
  const dropped = text[lastOf(commas) ?? -1] === ';' ? [commas.pop()!] : []
  const plain = dropped.length ? `${text.slice(0, dropped[0])} ${text.slice(dropped[0] + 1)}` : text
  const listed = `[${[0, ...commas].map((start, index) => plain.slice(start, commas[index])).join(',')}\n]`
  /** From an offset in `listed` to the same place in `text`. */
  const original = (offset: number): number =>
    offset - 1 - firstPassing(commas.length, (index) => commas[index] + index + 1 >= offset)

  let list: Node
  try {
    list = babel().parseExpression(listed, PARSE_OPTIONS) as Node
  } catch (error) {
    const fault = error as SyntaxFault
    if (fault.pos === undefined) return fail(problems.tooDeep('The fragment'))
    return fail(problems.brokenFragment(faultReason(fault)), original(fault.pos))
  }
  if (list.type !== 'ArrayExpression') return fail(problems.brokenFragment('its brackets do not pair up'))
  const [first, second] = list.elements
  const array = first?.type === 'ArrayExpression' && second === undefined ? first : list
  for (const element of array.elements) {
    const isRecord =
      array === list ? element?.type === 'ObjectExpression' : element && !/Literal$|^Array/.test(element.type)
    if (!isRecord) fail(problems.brokenFragment('expected a route record'), original(element?.start ?? 1))
  }
  if (array !== list) {
    dropped.push(original(array.start!), original(array.end! - 1))
    if (list.extra?.trailingComma) dropped.push(original(list.extra.trailingComma as number))
  }
  const last = lastOf(array.elements)
  // After the closing parenthesis, if the last item has one: the end of the text is always safe.
  if (last && !array.extra?.trailingComma) commas.push(text.length)

  const requests = relativeRequests(list).map((found) => ({
    ...found,
    start: original(found.start),
    end: original(found.end),
  }))
  return { text, commas, dropped, requests }
}
