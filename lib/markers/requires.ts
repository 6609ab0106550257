import type { Node, Program } from '@babel/types'
import { encloses, isCall, isFunction, memberOf, valueOfProperty } from '../syntax/nodes'
import { childrenOf, type Span } from '../syntax/parse'

const isRequire = (node: Node | undefined): boolean => node?.type === 'Identifier' && node.name === 'require'

function loadsFiles(node: Node): boolean {
  if (!isCall(node)) return false
  const member = memberOf(node.callee)
  // With a list, `require` loads later.
  if (!member) return isRequire(node.callee) && node.arguments[0]?.type !== 'ArrayExpression'
  return isRequire(member.object) && member.key === 'context'
}

/** Whether the script loads something with `require` above the marker. A method, such as a route's `component`, runs later. */
export function hasRequireAbove(marker: Span, program: Program, source: string): boolean {
  function search(node: Node): boolean {
    if (node.start! >= marker.start) return false
    const isMethod = /Property$|Method$/.test(node.type) && isFunction(valueOfProperty(node))
    if (isMethod && !encloses(node, marker)) return false
    return loadsFiles(node) || childrenOf(node).some(search)
  }
  // Node's own `require` cannot load a .vue file.
  return source.includes('require') && !source.includes('createRequire') && search(program)
}
