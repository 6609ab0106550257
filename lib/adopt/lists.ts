// Groups a file's sites into the lists that one marker each could replace.
import type { Node } from '@babel/types'
import { findLast, lastOf } from '../built-ins'
import { secondSpellingsOf } from '../components/spellings'
import { reasons } from '../diagnostics/reasons-to-stay'
import { requireMethodOf } from '../lazy/call-forms'
import { encloses, isCall, isFunction } from '../syntax/nodes'
import { forEachChild } from '../syntax/parse'
import { identityOf, offsetOf, type Registration, type Site } from './read/site'

/**
 * The offsets in a block where other code may register or use a component, as `Vue.use(Kit)` and `app.mount()` do, or
 * may leave the function. No registration moves past one.
 */
function barriersIn(holder: Node, all: Site[]): number[] {
  const offsets: number[] = []
  const own = new Set(
    all.flatMap(({ form, node, statement, trace }) => [form === 'item' ? statement : node, ...trace.declarations]),
  )
  function search(node: Node): void {
    if (isFunction(node)) return
    // The other calls of a chain are inside the later ones.
    if (own.has(node)) return isCall(node) ? search(node.callee) : undefined
    const isRun =
      (isCall(node) && requireMethodOf(node) !== '') ||
      /^(?:(?:New|Await)Expression|(?:Return|Throw)Statement)$/.test(node.type)
    if (isRun) offsets.push(node.end!)
    forEachChild(node, search)
  }
  if (holder.type !== 'ObjectExpression') forEachChild(holder, search)
  return offsets
}

/** `markers` are the offsets of those that the file has already. */
export function listsOf(all: Site[], markers: number[]): Site[][] {
  const lists: Site[][] = []
  const barriers = new Map<Node, number[]>()
  for (const site of all.filter(({ reason }) => !reason)) {
    const { type, target, holder } = site
    if (!barriers.has(holder)) barriers.set(holder, [...barriersIn(holder, all), ...markers])
    const list = findLast(lists, ([first]) => first.type === type && first.target === target && first.holder === holder)
    const isBetween = (offset: number): boolean => offset >= offsetOf(lastOf(list!)!) && offset < offsetOf(site)
    if (list && !barriers.get(holder)!.some(isBetween)) list.push(site)
    else lists.push([site])
  }
  return lists
}

/** Why a site has to stay, for what else its file has. */
export function obstacleAmong(all: Site[], markers: number[], site: Site): string | undefined {
  const { type, form, holder, registrations } = site
  if (form === 'entry' && markers.some((start) => encloses(holder, { start, end: start }))) return reasons.besideMarker
  if (type === 'modules' && /[=:<]\s*(?:keyof\s+)?typeof\s+\w*modules\b/i.test(site.module.text))
    return reasons.typedModules
  // A marker's second spelling would keep a file that a later call replaces.
  const isReplaced = ({ name = '' }: Registration): boolean => {
    if (!secondSpellingsOf(name).length) return false
    const rivals = all
      .flatMap((each) => (each.type === type ? each.registrations : []))
      .filter((each) => each.name === name)
    return rivals.some((each) => each.file && identityOf(each) !== identityOf(lastOf(rivals)!))
  }
  const replaced = type !== 'modules' && registrations.find(isReplaced)
  return replaced ? reasons.sameName(replaced.name) : undefined
}
