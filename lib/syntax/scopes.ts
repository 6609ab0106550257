// Which names a piece of code declares, and which it takes from outside.
import type { Identifier, Node } from '@babel/types'
import { isFunction } from './nodes'
import { childrenOf } from './parse'

const BLOCK = /^(?:Program|BlockStatement|StaticBlock|SwitchStatement|For(?:In|Of)?Statement|TSModuleBlock)$/
/** Types are gone when the code runs. */
const TYPE =
  /^TS(?!(?:As|Satisfies|NonNull|Instantiation)Expression$|TypeAssertion$|ParameterProperty$)|^TypeAnnotation$/

export function namesIn(pattern: Node | null | undefined): string[] {
  if (!pattern) return []
  if (pattern.type === 'Identifier') return [pattern.name]
  if (pattern.type === 'ObjectProperty') return namesIn(pattern.value)
  if (pattern.type === 'AssignmentPattern') return namesIn(pattern.left)
  return /^(?:(?:Object|Array)Pattern|RestElement|TSParameterProperty)$/.test(pattern.type)
    ? childrenOf(pattern).flatMap(namesIn)
    : []
}

/** The names that a statement adds to the block that it stands in. */
export function declaredBy(statement: Node): string[] {
  if (statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration')
    return statement.declaration ? declaredBy(statement.declaration) : []
  if (statement.type === 'VariableDeclaration') return statement.declarations.flatMap(({ id }) => namesIn(id))
  if (statement.type === 'ImportDeclaration') return statement.specifiers.map(({ local }) => local.name)
  if (statement.type === 'SwitchCase') return statement.consequent.flatMap(declaredBy)
  return /^(?:Function|Class|TSEnum|TSImportEquals)Declaration$/.test(statement.type)
    ? namesIn((statement as { id?: Node }).id)
    : []
}

function hoistedFrom(node: Node): string[] {
  const own = node.type === 'VariableDeclaration' && node.kind === 'var' ? declaredBy(node) : []
  return [...own, ...childrenOf(node).flatMap((child) => (isFunction(child) ? [] : hoistedFrom(child)))]
}

/** The names that a node makes visible to all that is inside it. */
function scopeOf(node: Node): string[] {
  if (isFunction(node)) {
    const { id, params } = node as { id?: Node; params: Node[] }
    return [...namesIn(id), ...params.flatMap(namesIn), ...hoistedFrom(node), 'arguments']
  }
  if (node.type === 'CatchClause') return namesIn(node.param)
  if (node.type === 'ClassExpression') return namesIn(node.id)
  return BLOCK.test(node.type) ? childrenOf(node).flatMap(declaredBy) : []
}

/** Whether the name is declared at any depth. */
export function declaresAnywhere(node: Node, name: string): boolean {
  return scopeOf(node).includes(name) || childrenOf(node).some((child) => declaresAnywhere(child, name))
}

/** Whether the child is a key or a label, and so no variable. */
function isLabel(child: Node, parent: Node): boolean {
  const { key, property, label, computed } = parent as { key?: Node; property?: Node; label?: Node; computed?: boolean }
  return (!computed && (child === key || child === property)) || child === label
}

export interface Use {
  identifier: Identifier
  parent?: Node
}

/** Each use of a variable that the code does not declare itself. */
export function freeVariables(node: Node, bound: string[] = [], parent?: Node): Use[] {
  if (node.type === 'Identifier') return bound.includes(node.name) ? [] : [{ identifier: node, parent }]
  if (TYPE.test(node.type) || node.type === 'MetaProperty') return []
  const own = scopeOf(node)
  const inner = own.length ? [...bound, ...own] : bound
  return childrenOf(node).flatMap((child) => (isLabel(child, node) ? [] : freeVariables(child, inner, node)))
}
