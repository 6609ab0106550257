import type { CallExpression, Node } from '@babel/types'
import { isCall, memberOf } from '../../syntax/nodes'

/** A statement's calls on an app, as in `createApp(App).use(router).mount('#app')`. */
export interface Chain {
  /** What the first call is made on. */
  root: Node
  links: CallExpression[]
  /** Set where the statement declares a variable that holds the app. */
  variable?: string
}

export const methodOf = (node: Node): string => (isCall(node) && memberOf(node.callee)?.key) || ''

function valueOf(statement: Node): Node | null | undefined {
  if (statement.type === 'ReturnStatement') return statement.argument
  if (statement.type === 'VariableDeclaration') return statement.declarations[1] ? null : statement.declarations[0].init
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration
  if (statement.type === 'ExportNamedDeclaration') return statement.declaration && valueOf(statement.declaration)
  const value = statement.type === 'ExpressionStatement' ? statement.expression : undefined
  return value?.type === 'AssignmentExpression' ? value.right : value
}

export function chainOf(statement: Node): Chain {
  const links: CallExpression[] = []
  let root = valueOf(statement) ?? statement
  // Each of these returns the app, apart from `mount`, which can only be the last.
  while (
    /^(?:component|directive|filter|use|mixin|provide)$/.test(methodOf(root)) ||
    (!links.length && methodOf(root) === 'mount')
  ) {
    links.unshift(root as CallExpression)
    root = (links[0].callee as { object: Node }).object
  }
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
  const id = declaration?.type === 'VariableDeclaration' ? declaration.declarations[0].id : undefined
  const holdsApp = id?.type === 'Identifier' && !links.some((link) => methodOf(link) === 'mount')
  return { root, links, variable: holdsApp ? id.name : undefined }
}
