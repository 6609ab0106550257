import { findLastIndex } from '../../built-ins'
import type { Address } from './addresses'
import { isOptional, parametersOf, shapeOf, type Segment } from '../paths/patterns'
import { NOT_EMPTY } from '../paths/specificity'

function isBelow({ parent }: Address, ancestor: Address): boolean {
  return !!parent && (parent === ancestor || isBelow(parent, ancestor))
}

/**
 * Routers 4 and 5 rank an index page above a catch-all only if that is repeatable, and so gives a list. One that gives a
 * string also takes the empty rest. This gives the index page an alias that ranks above it, and takes no further address.
 */
function outrankCatchAll({ route, path }: Address, head: Segment[], parameter: string): void {
  const endsOptional = isOptional(head[head.length - 1])
  if (route.children || (!endsOptional && route.strict === false)) return
  // No address has a `#` in its path. A final slash would rank above the optional folder's other pages too.
  const alias = endsOptional ? `${path}/:${parameter}(#)*` : `${path.replace(/\/$/, '')}/`
  if (!endsOptional) route.strict = true
  route.alias = [...new Set([route.alias ?? [], alias].flat())]
}

/**
 * Protects a page from a sibling whose path only adds optional segments. Both match the shorter address, and each
 * router has one case in which it picks the wrong page.
 */
export function protectShorterPaths(addresses: Address[], byShape: Map<string, Address>, router: number): void {
  for (const address of addresses) {
    const { segments, route, matchesAlone } = address
    // At the root, even a catch-all that is not optional takes its parent's address.
    const root = router === 3 && address.path.match(/^\/:\w+\(\.\*\)$/) && byShape.get('/')
    if (root && isBelow(address, root)) route.path = route.path.replace('(.*)', `(${NOT_EMPTY})`)
    if (!segments || !matchesAlone) continue
    const [last, ...more] = segments[segments.length - 1]
    if (
      router > 3 &&
      segments.length > 1 &&
      !more.length &&
      typeof last !== 'string' &&
      last.constraint === '.*' &&
      !last.repeated
    ) {
      const index = byShape.get(shapeOf(segments.slice(0, -1)).toLowerCase())
      if (index) outrankCatchAll(index, segments.slice(0, -1), last.name)
    }
    if (!isOptional(segments[segments.length - 1])) continue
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
