import type { Function as FunctionNode, Node } from '@babel/types'
import { isCall, lastNameOf, memberOf } from '../../syntax/nodes'
import { keyOf, withoutTypes } from '../../syntax/parse'
import { at, type Code, type Reader } from './located-code'

const APP_NAME = /^_*vue|app(?:lication|Instance)?$/i

export const makesApp = (node: Node): boolean => isCall(node) && /^create(?:SSR)?App$/.test(lastNameOf(node.callee))

/** Tells Vue and an app from the other things with a `use` or a `filter`, such as axios's interceptors. */
export function isVue(code: Code, values: Reader, depth = 0): boolean {
  const node = withoutTypes(code.node)
  if (APP_NAME.test(lastNameOf(node)) || makesApp(node)) return true
  if (depth > 50) return false
  const inner = memberOf(isCall(node) ? node.callee : node)
  if (inner) return (isCall(node) || inner.key === 'options') && isVue(at(code, inner.object), values, depth + 1)
  const { owner, position } = (node.type === 'Identifier' && code.module.scopes.bindingOf(node)) || {}
  const holder = position === 0 && code.module.scopes.holderOf(owner as FunctionNode)
  if (holder && /^install/.test(keyOf(holder) ?? lastNameOf((holder as { id?: Node }).id ?? holder))) return true
  return values
    .of(code)
    .some((each) => each.imported?.request === 'vue' || (each.node !== node && isVue(each, values, depth + 1)))
}
