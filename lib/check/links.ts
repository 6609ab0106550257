import type { Node } from '@babel/types'
import { propertyOf, textOf } from '../syntax/literals'
import { keyOf, withoutTypes } from '../syntax/parse'

/** Where a link leads, as far as its source shows. */
export type Target =
  | { address: string }
  /** `params` lists those that the link gives. Unset: it gives none, or computes them. */
  | { name: string; params?: string[] }

export interface Link {
  file: string
  line?: number
  /** Unset for a computed, relative or outside link. */
  target?: Target
}

export function addressTarget(address: unknown): Target | undefined {
  return typeof address === 'string' && /^\/(?!\/)/.test(address) ? { address } : undefined
}

function keysOf(node: Node | undefined): string[] | undefined {
  const keys = node?.type === 'ObjectExpression' ? node.properties.map(keyOf) : undefined
  return keys?.every((key) => key !== undefined) ? keys : undefined
}

/** For the value of a `to`, or the argument of a `push`. */
export function targetOf(expression: Node | undefined): Target | undefined {
  const node = expression && withoutTypes(expression)
  const keys = keysOf(node)
  if (!keys) return addressTarget(textOf(node))
  // With both, the routers differ in which they take.
  if (keys.includes('path')) return keys.includes('name') ? undefined : addressTarget(textOf(propertyOf(node, 'path')))
  const name = textOf(propertyOf(node, 'name'))
  return name === undefined ? undefined : { name, params: keysOf(propertyOf(node, 'params')) }
}

/** A redirect keeps the parameters, and may name them in its path. */
export function asRedirect(target: Target | undefined): Target | undefined {
  if (target && 'name' in target) return { name: target.name }
  return target?.address.includes('/:') ? undefined : target
}
