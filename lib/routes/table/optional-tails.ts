import { findLastIndex } from '../../built-ins'
import type { Address } from './addresses'
import { isOptional, parametersOf, shapeOf } from '../paths/patterns'
import { NOT_EMPTY } from '../paths/specificity'

function isBelow({ parent }: Address, ancestor: Address): boolean {
  return !!parent && (parent === ancestor || isBelow(parent, ancestor))
}

/**
 * A path that ends in optional segments also takes the address without them. Where another page has
 * that address, each router has one case in which it would pick the wrong page; this corrects it.
 */
export function protectShorterPaths(addresses: Address[], byShape: Map<string, Address>, router: number): void {
  for (const address of addresses) {
    const { segments, route, matchesAlone } = address
    // At the root, even a catch-all that is not optional takes its parent's address.
    const root = router === 3 && address.path.match(/^\/:\w+\(\.\*\)$/) && byShape.get('/')
    if (root && isBelow(address, root)) route.path = route.path.replace('(.*)', `(${NOT_EMPTY})`)
    if (!segments || !matchesAlone || !isOptional(segments[segments.length - 1])) continue
    const head = segments.slice(0, findLastIndex(segments, (segment) => !isOptional(segment)) + 1)
    const shorter = byShape.get(shapeOf(head).toLowerCase())
    if (!shorter) continue

    if (segments.length === head.length + 1 && parametersOf(segments).pop()!.constraint === '.*') {
      // Router 3 tries children before their parent.
      if (router === 3 && isBelow(address, shorter)) route.path = route.path.replace(/\(\.\*\)\*$/, '(.*)+')
    } else if (router > 3 && head.length && !head.some(isOptional) && !isBelow(address, shorter)) {
      // These rank `/users/:id?` above `/users`. `strict` lifts the rank of the last segment, and of no other.
      shorter.route.strict ??= true
    }
  }
}
