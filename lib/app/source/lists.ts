import type { CallExpression, Node } from '@babel/types'
import { isCall, lastNameOf, memberOf } from '../../syntax/nodes'
import { at, type Code } from './located-code'

interface Reader {
  of(code: Code): Code[]
  results(callee: Code, values: Code[]): Code[] | undefined
}

export interface Item extends Code {
  /** It is in the list only on some condition, or at a place that is not known. */
  isUncertain?: boolean
  /** It went through `setupLayouts`. */
  isInLayouts?: boolean
}

/** Their results hold no other items than the list that they are called on. */
const SELECTS = /^(?:filter|slice|sort|reverse|flat|find|toSorted|toReversed)$/
const COPIES = /^(?:from|cloneDeep|deepClone|structuredClone|setupLayouts|flatten|compact)$/
const MAX_NESTING = 20

const isNothing = (node: Node): boolean =>
  /^(?:Null|Boolean)Literal$/.test(node.type) || (node.type === 'Identifier' && node.name === 'undefined')

const spreadOut = (code: Item, nodes: (Node | null)[]): Item[] =>
  nodes.flatMap((node) => (node ? at(code, node.type === 'SpreadElement' ? node.argument : node) : []))

const uncertain = (item: Item): Item => ({ ...item, isUncertain: true })

function partsOfCall(code: Item, node: CallExpression, values: Reader, nesting: number): Item[] | undefined {
  const [name, given] = [lastNameOf(node.callee), spreadOut(code, node.arguments)]
  const list = memberOf(node.callee)?.object
  if (COPIES.test(name) && given.length === 1) return [{ ...given[0], isInLayouts: name === 'setupLayouts' }]
  if (!list) return undefined
  if (name === 'concat') return [at(code, list), ...given]
  if (SELECTS.test(name)) return [uncertain(at(code, list))]
  if ((name !== 'map' && name !== 'flatMap') || !given.length || nesting > MAX_NESTING) return undefined
  const [callback, other] = values.of(given[0])
  const results = itemsOf(at(code, list), values, nesting + 1).map((item) => values.results(callback, [item]))
  return !other && results.every(Boolean) ? (results as Code[][]).flat().map(uncertain) : undefined
}

/** The values in a list, with those of the lists in it. A part that cannot be followed stands for itself. */
export function itemsOf(list: Code, values: Reader, nesting = 0): Item[] {
  const items: Item[] = []
  // A loop, since lists may be spread into each other through thousands of files, and in a circle.
  const pending: (Item & { isFollowed?: boolean })[] = [list]
  const seen = new Map<Node, Set<unknown>>()
  function isNew({ node, given }: Code): boolean {
    if (!seen.has(node)) seen.set(node, new Set())
    return seen.get(node)!.size < seen.get(node)!.add(given).size
  }
  for (let item; (item = pending.pop());) {
    const { node, isFollowed, additions = [] } = item
    let parts: typeof pending | undefined
    if (!isFollowed) {
      const found = values.of(item)
      parts = found.map((each) => ({ ...each, isFollowed: true, isUncertain: found.length > 1 }))
      if (node.type === 'LogicalExpression') parts = parts.map(uncertain)
    } else if (additions.length) {
      const added = additions.filter(isNew).flatMap((call) => {
        const { callee, arguments: given } = call.node as CallExpression
        return spreadOut(call, given.slice(lastNameOf(callee) === 'splice' ? 2 : 0))
      })
      parts = [{ ...item, additions: [] }, ...added.map(uncertain)]
    } else if (isNothing(node)) continue
    else if (node.type === 'ArrayExpression') parts = isNew(item) ? spreadOut(item, node.elements) : []
    else if (isCall(node) && !item.imported) parts = isNew(item) ? partsOfCall(item, node, values, nesting) : []

    if (!parts) items.push(item)
    for (const part of parts?.reverse() ?? []) {
      const [isUncertain, isInLayouts] = [item.isUncertain || part.isUncertain, item.isInLayouts || part.isInLayouts]
      pending.push({ ...part, isUncertain, isInLayouts })
    }
  }
  return items
}
