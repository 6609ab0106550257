import type { CallExpression, Node } from '@babel/types'
import { isCall, lastNameOf, memberOf } from '../../syntax/nodes'
import { keyOf } from '../../syntax/parse'
import { at, type Code, type Reader } from './located-code'
import { passesTest } from './item-tests'

export interface Item extends Code {
  /** It is in the list only on some condition, or at a place that is not known. */
  isUncertain?: boolean
  /** It went through `setupLayouts`. */
  isInLayouts?: boolean
}

/** Array methods that call their callback with each item. */
export const ITERATES = /^(?:forEach|map|flatMap|filter|find|some|every)$/
/** Array methods that only filter or reorder. */
const SELECTS = /^(?:filter|slice|sort|reverse|flat|find|toSorted|toReversed)$/
const COPIES = /^(?:from|cloneDeep|deepClone|structuredClone|setupLayouts|flatten|compact)$/
const MAX_NESTING = 20

const isNothing = (node: Node): boolean =>
  /^(?:Null|Boolean)Literal$/.test(node.type) || (node.type === 'Identifier' && node.name === 'undefined')

const spreadOut = (code: Item, nodes: (Node | null)[]): Item[] =>
  nodes.flatMap((node) => (node ? at(code, node.type === 'SpreadElement' ? node.argument : node) : []))

const uncertain = (item: Item): Item => ({ ...item, isUncertain: true })

/** The keys of an object, or the exports of one of the app's modules. Unset where the source does not show them all. */
export function keysOf(code: Code, values: Reader, nesting = 0): string[] | undefined {
  const { node, imported } = code
  if (imported) {
    const module = imported.file && imported.name === undefined ? values.modules.get(imported.file) : undefined
    return module && !module.passedOn.length ? [...module.exports.keys()] : undefined
  }
  if (node.type !== 'ObjectExpression' || nesting > MAX_NESTING) return undefined
  const lists = node.properties.flatMap((each) => {
    if (each.type === 'SpreadElement')
      return values.of(at(code, each.argument)).map((inner) => keysOf(inner, values, nesting + 1))
    return [keyOf(each) === undefined ? undefined : [keyOf(each)!]]
  })
  return lists.every(Boolean) ? (lists as string[][]).flat() : undefined
}

/** A node that the source implies and does not write. */
const implied = (code: Code, node: object): Item => at(code, { ...node, start: -1, end: -1 } as Node)

/** Stands for each of a package's exports, and for its name, in a loop over them. */
export const anyExportOf = (code: Code): Code => ({ ...code, imported: { ...code.imported!, name: '*' } })

/** What `Object.keys`, `Object.values` or `Object.entries` gives. */
export function entriesOf(object: Code, method: string, values: Reader): Item[] | undefined {
  const [value, other] = values.of(object)
  if (!other && value.imported && !value.imported.file) {
    const any = anyExportOf(value)
    return [method === 'entries' ? { ...implied(object, { type: 'Noop' }), pair: [any, any] } : any]
  }
  const keys = other || value.isChanged ? undefined : keysOf(value, values)
  return keys?.flatMap((key) => {
    const [name, items] = [implied(object, { type: 'StringLiteral', value: key }), values.property(value, key) ?? []]
    if (method !== 'entries') return method === 'keys' ? name : items
    return items.map((item) => ({ ...implied(object, { type: 'Noop' }), pair: [name, item] }))
  })
}

function partsOfCall(code: Item, node: CallExpression, values: Reader, nesting: number): Item[] | undefined {
  const [name, given] = [lastNameOf(node.callee), spreadOut(code, node.arguments)]
  const list = memberOf(node.callee)?.object
  if (COPIES.test(name) && given.length === 1) return [{ ...given[0], isInLayouts: name === 'setupLayouts' }]
  if (!list) return undefined
  if (lastNameOf(list) === 'Object' && /^(?:keys|values|entries)$/.test(name) && given.length === 1)
    return entriesOf(given[0], name, values)?.map(uncertain)
  if (name === 'concat') return [at(code, list), ...given]
  // An item that never shows is no link.
  if (name === 'filter' && values.isWary && given.length && nesting <= MAX_NESTING)
    return itemsOf(at(code, list), values, nesting + 1).flatMap((item) => {
      const passes = passesTest(item, given[0], values)
      return passes === false ? [] : passes ? item : { ...implied(item, { type: 'Noop' }), isUnknown: true }
    })
  if (SELECTS.test(name)) return [uncertain(at(code, list))]
  if ((name !== 'map' && name !== 'flatMap') || !given.length || nesting > MAX_NESTING) return undefined
  const [callback, other] = values.of(given[0])
  const results = itemsOf(at(code, list), values, nesting + 1).map((item) => values.results(callback, [item]))
  return !other && results.every(Boolean) ? (results as Code[][]).flat().map(uncertain) : undefined
}

/** The values that a loop's variable takes. Unlike `itemsOf`, it leaves a literal list's inner lists whole. */
export function loopValuesOf(list: Code, values: Reader): Code[] {
  const [value, other] = values.of(list)
  // `v-for` also takes an object.
  if (value.node.type === 'ObjectExpression' && !other) return entriesOf(value, 'values', values) ?? [value]
  const elements = value.node.type === 'ArrayExpression' && !other && !value.additions ? value.node.elements : []
  const holdsLists = elements.length > 0 && elements.every((each) => each?.type === 'ArrayExpression')
  return holdsLists ? spreadOut(value, elements) : itemsOf(list, values)
}

/** Returns the items of a list, with nested lists flattened. An item that cannot be followed is returned as it is. */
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
