import type { Route } from '../../options/public-options'
import { isUnmatchable, joinPaths } from '../paths/path-syntax'
import { isStatic, parsePattern, type Segment } from '../paths/patterns'

/** A record with its full path. */
export interface Address {
  route: Route
  path: string
  /** Unset where the path is plain text. */
  segments?: Segment[]
  parent?: Address
  /** Whether the record is ever the last one matched: a parent with an index child is not. */
  matchesAlone: boolean
}

/** Flattens the records, each after its children, which is the order in which Router 3 tries them. */
export function listAddresses(routes: Route[], parent?: Address, addresses: Address[] = []): Address[] {
  for (const route of routes) {
    const path = joinPaths(parent?.path ?? '/', route.path)
    const segments = isStatic(path) ? undefined : parsePattern(path)
    const address: Address = { route, path, segments, parent, matchesAlone: !isUnmatchable(path) }
    if (route.children) listAddresses(route.children, address, addresses)
    for (let above = parent; above; above = above.parent) if (above.path === path) above.matchesAlone = false
    addresses.push(address)
  }
  return addresses
}

/** The path of the record's main component. */
export function componentOf(route: Route): string | undefined {
  const component = route.component ?? route.components?.default
  return typeof component === 'string' ? component : undefined
}
