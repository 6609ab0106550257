// Whether an item of a literal list passes a `filter` or a `v-if`, as in a menu with groups and outside links.
import type { Function as FunctionNode, Node } from '@babel/types'
import { literalOf } from '../../syntax/literals'
import { isFunction, memberOf, returnedBy } from '../../syntax/nodes'
import { withoutTypes } from '../../syntax/parse'
import { freeVariables, namesIn } from '../../syntax/scopes'
import { at, type Code, type Reader } from './located-code'

/** Keys that decide who sees an item. Some user will pass a test of them. */
const ACCESS = /role|perm|auth|admin|login|access|acl/i

type Known = { value: unknown } | undefined

function valueOf(code: Code, values: Reader): Known {
  const node = withoutTypes(code.node)
  const of = (each: Node): Known => valueOf(at(code, each), values)
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const inner = of(node.argument)
    return inner && { value: !inner.value }
  }
  if (node.type === 'LogicalExpression' && node.operator !== '??') {
    const [left, right] = [of(node.left), of(node.right)]
    const decides = (side: Known): boolean => !!side && !!side.value === (node.operator === '||')
    return [left, right].find(decides) ?? (left && right)
  }
  if (node.type === 'BinaryExpression' && /^(?:[!=]==?|>)$/.test(node.operator)) {
    const [left, right] = [of(node.left), of(node.right)]
    if (!left || !right) return undefined
    if (node.operator === '>') return { value: Number(left.value) > Number(right.value) }
    return { value: (left.value === right.value) === node.operator.startsWith('=') }
  }
  const member = memberOf(node)
  const [object, other] = member?.key ? values.of(at(code, member.object)) : []
  if (object && !other && values.property(object, member!.key!)?.length === 0) return { value: undefined }
  if (object?.node.type === 'ArrayExpression' && !other && member!.key === 'length')
    return { value: object.node.elements.length }
  const [value, second] = values.of(code)
  return second
    ? undefined
    : /^(?:Array|Object)Expression$/.test(value.node.type)
      ? { value: value.node }
      : literalOf(value.node)
}

function asksOnlyForAccess(test: FunctionNode): boolean {
  const names = namesIn(test.params[0])
  return freeVariables(test.body).every(
    ({ identifier: { name }, parent }) =>
      !names.includes(name) || ACCESS.test((parent && memberOf(parent)?.key) ?? name),
  )
}

/** Evaluates a `filter` callback for one item. Returns `undefined` if the source does not show the result. */
export function passesTest(item: Code, callback: Code, values: Reader): boolean | undefined {
  const [test] = values.of(callback)
  if (!isFunction(test.node)) return test.node.type === 'Identifier' && test.node.name === 'Boolean' ? true : undefined
  const [result] = returnedBy(test.node).length === 1 ? (values.results(test, [item]) ?? []) : []
  const known = result && valueOf(result, values)
  return known ? !!known.value : asksOnlyForAccess(test.node) || undefined
}
