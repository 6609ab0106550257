// Tells the calls of a router's `push` and `replace` from those of arrays and strings.
import type { CallExpression, Node, Program } from '@babel/types'
import { walk, withoutTypes } from '../syntax/parse'
import { declaredBy, namesIn } from '../syntax/scopes'

const MAKES_ROUTER = /^(?:useRouter|createRouter|(?:Vue)?Router)$/
/** A path, or one that starts with an alias. */
const OWN_MODULE = /^(?:\.|[@~#]\w*\/(?!vue)|src\/|router$)/

function propertyName(node: Node): string | undefined {
  const isMember = (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') && !node.computed
  return isMember && node.property.type === 'Identifier' ? node.property.name : undefined
}

/** The names that stand for a router wherever the file declares them. */
export function routerNames(programs: Program[]): (name: string) => boolean {
  const verdicts = new Map<string, boolean>()
  const note = (name: string, isRouter: boolean): unknown =>
    verdicts.set(name, isRouter && verdicts.get(name) !== false)
  const foreign = new Set<string>()

  function isRouter(value: Node | null | undefined): boolean {
    const node = value && withoutTypes(value)
    if (node?.type !== 'CallExpression' && node?.type !== 'NewExpression')
      return !!node && propertyName(node) === '$router'
    return node.callee.type === 'Identifier' && MAKES_ROUTER.test(node.callee.name) && !foreign.has(node.callee.name)
  }

  for (const program of programs) {
    walk(program, (node) => {
      if (node.type === 'ImportDeclaration') {
        const from = node.source.value
        const isOwn = OWN_MODULE.test(from) && !/^@[\w-]{2,}\//.test(from)
        for (const name of declaredBy(node)) {
          note(name, isOwn && /^(?:app)?router$/i.test(name))
          if (!isOwn && !/^vue-router(?:\/|$)/.test(from)) foreign.add(name)
        }
      } else if (node.type === 'VariableDeclarator') {
        for (const name of namesIn(node.id)) note(name, node.id.type === 'Identifier' && isRouter(node.init))
      } else if ('params' in node && Array.isArray(node.params)) {
        for (const name of (node.params as Node[]).flatMap(namesIn)) note(name, false)
      }
    })
  }
  return (name) => name === '$router' || (verdicts.get(name) ?? name === 'router')
}

export function isNavigation(node: Node, isRouterName: (name: string) => boolean): node is CallExpression {
  if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return false
  if (!/^(?:push|replace)$/.test(propertyName(node.callee) ?? '')) return false
  const receiver = withoutTypes((node.callee as { object: Node }).object)
  if (receiver.type === 'Identifier') return isRouterName(receiver.name)
  if (receiver.type === 'CallExpression')
    return receiver.callee.type === 'Identifier' && receiver.callee.name === 'useRouter'
  return propertyName(receiver) === '$router'
}
