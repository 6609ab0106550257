// Finds the functions that decide on a navigation, and the places where they name another.
import type { Function as FunctionNode, Node } from '@babel/types'
import { at, type Code } from '../../app/source/located-code'
import { propertyOf } from '../../syntax/literals'
import { isCall, isFunction, lastNameOf, memberOf, returnedBy, valueOfProperty } from '../../syntax/nodes'
import { keyOf, nodesIn } from '../../syntax/parse'
import { namesIn } from '../../syntax/scopes'

const ROUTER_HOOK = /^before(?:Each|Resolve)$/
const TAKES_GUARD = /^(?:onBeforeRoute(?:Leave|Update)|defineNuxtRouteMiddleware)$/
const COMPONENT_GUARD = /^beforeRoute(?:Enter|Update|Leave)$/

function hasGuardParameters({ params }: FunctionNode): boolean {
  const [first, , third] = params.map((each) => (each.type === 'Identifier' ? each.name : ''))
  return third === 'next' && /^_?to$/.test(first)
}

/** The expressions in a node that give a guard, or a list of them. */
export function guardsIn(node: Node): Node[] {
  if (isCall(node)) {
    const name = lastNameOf(node.callee)
    if (name === 'definePage') return [propertyOf(node.arguments[0], 'beforeEnter') ?? []].flat()
    return (memberOf(node.callee) ? ROUTER_HOOK : TAKES_GUARD).test(name) ? node.arguments.slice(0, 1) : []
  }
  if (node.type === 'ObjectExpression') {
    // A transition has a `beforeEnter` too.
    const isGuard = (key = ''): boolean =>
      COMPONENT_GUARD.test(key) || (key === 'beforeEnter' && !!propertyOf(node, 'path'))
    return node.properties.filter((each) => isGuard(keyOf(each))).map(valueOfProperty)
  }
  if (node.type === 'ClassMethod' && COMPONENT_GUARD.test(lastNameOf(node.key))) return [node]
  return isFunction(node) && hasGuardParameters(node) ? [node] : []
}

/**
 * Returns the locations that a guard passes to `next`, each with that call. For a guard with no `next`, it returns what
 * the guard returns.
 */
export function answersOf(guard: Code): [value: Code, site: Code][] {
  const node = guard.node as FunctionNode
  const [next] = namesIn(node.params[2])
  if (next === undefined) return returnedBy(node).map((each) => [at(guard, each), at(guard, each)])
  const isNext = (callee: Node): boolean =>
    callee.type === 'Identifier' && callee.name === next && guard.module.scopes.bindingOf(callee)?.owner === node
  const calls = nodesIn(node.body).flatMap((each) => (isCall(each) && each.arguments.length ? each : []))
  return calls.filter(({ callee }) => isNext(callee)).map((call) => [at(guard, call.arguments[0]), at(guard, call)])
}
