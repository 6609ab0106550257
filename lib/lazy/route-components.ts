import type { Node } from '@babel/types'
import { valueOfProperty } from '../syntax/nodes'
import { keyOf, walk } from '../syntax/parse'
import { freeVariables } from '../syntax/scopes'

export const VIEW_KEY = /^components?$/

/** The `component` of each object with a `path`, and what is assigned to a `.component`. */
function componentValuesIn(node: Node): Node[] {
  if (node.type === 'AssignmentExpression') {
    const { left, right } = node
    const key = left.type === 'MemberExpression' && left.property.type === 'Identifier' && left.property.name
    return key === 'component' ? [right] : []
  }
  if (node.type !== 'ObjectExpression' || !node.properties.some((each) => keyOf(each) === 'path')) return []
  return node.properties.filter((each) => VIEW_KEY.test(keyOf(each) ?? '')).map(valueOfProperty)
}

function definitionsIn(node: Node): [name: string, definition: Node][] {
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => [local.name, node])
  if (node.type === 'FunctionDeclaration' && node.id) return [[node.id.name, node]]
  return node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init
    ? [[node.id.name, node.init]]
    : []
}

/**
 * Collects the nodes that give route records their components: each `component` value, and the definitions in this file
 * that it refers to.
 */
export function routeComponentCode(roots: Node[]): Set<Node> {
  const reached = new Set<Node>()
  const definitions = new Map<string, Node>()
  for (const root of roots) {
    walk(root, (node) => {
      for (const value of componentValuesIn(node)) reached.add(value)
      for (const [name, definition] of definitionsIn(node)) definitions.set(name, definition)
    })
  }
  // A set's loop also takes what is added during it.
  for (const node of reached) {
    if (node.type === 'ImportDeclaration') continue
    for (const { identifier } of freeVariables(node)) {
      if (definitions.has(identifier.name)) reached.add(definitions.get(identifier.name)!)
    }
  }
  return reached
}
