// Questions about one node, whichever of its spellings the source uses.
import type { CallExpression, Class, Function as FunctionNode, Identifier, Node, StringLiteral } from '@babel/types'
import { textOf } from './literals'
import { forEachChild, withoutTypes } from './parse'

const FUNCTION = /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|(?:Object|Class|ClassPrivate)Method)$/

/** The types of the nodes whose parts may not run. */
export const CONDITION = /^(?:If|Switch|Try|While|DoWhile)Statement$|^(?:Conditional|Logical)Expression$/

export function isFunction(node: Node): node is FunctionNode {
  return FUNCTION.test(node.type)
}

export function isClass(node: Node): node is Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression'
}

export function isCall(node: Node): node is CallExpression {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression'
}

/** The two sides of `a.b`, `a?.b` and `a['b']`. The key is unset where it is computed. */
export function memberOf(expression: Node): { object: Node; key?: string } | undefined {
  const node = withoutTypes(expression)
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined
  const { object, property, computed } = node
  return {
    object: withoutTypes(object),
    key: !computed && property.type === 'Identifier' ? property.name : textOf(property),
  }
}

/** Returns the name of a variable or of the last property: `a` for both `a` and `b.a`. */
export function lastNameOf(node: Node): string {
  return node.type === 'Identifier' ? node.name : (memberOf(node)?.key ?? '')
}

/** The name of an import or export, which may be written as a string. */
export const specifierNameOf = (node: Identifier | StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value

/** Returns a property's value. For a method or a spread, it returns the node itself. */
export const valueOfProperty = (property: Node): Node =>
  property.type === 'ObjectProperty' ? property.value : property

type Placed = Pick<Node, 'start' | 'end'>

export function encloses(outer: Placed | null | undefined, inner: Placed): boolean {
  return !!outer && outer.start! <= inner.start! && inner.end! <= outer.end!
}

/** What a function returns, without what the functions inside it do. */
export function returnedBy({ body }: FunctionNode): Node[] {
  if (body.type !== 'BlockStatement') return [body]
  const returned: Node[] = []
  function search(node: Node): void {
    if (node.type === 'ReturnStatement' && node.argument) returned.push(node.argument)
    else if (!isFunction(node)) forEachChild(node, search)
  }
  search(body)
  return returned
}
