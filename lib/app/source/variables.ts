// The variables of one file, with the code that changes them and the calls that their functions are passed to.
import type { Function as FunctionNode, Identifier, Node } from '@babel/types'
import { isFunction, lastNameOf, memberOf } from '../../syntax/nodes'
import { Scopes } from '../../syntax/scopes'

const SETS = /^(?:Object\.assign|Vue\.set|.*\.\$set)$/
const ADDS = /^(?:push|unshift|splice)$/

/** What an assignment, an increment, a `push`, `Object.assign` or `Vue.set` changes. */
function changedBy(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left
  if (node.type === 'UpdateExpression') return node.argument
  if (node.type !== 'CallExpression') return undefined
  const method = memberOf(node.callee)
  if (method && SETS.test(`${lastNameOf(method.object)}.${method.key}`)) return node.arguments[0]
  return ADDS.test(method?.key ?? '') ? method!.object : undefined
}

export class Variables extends Scopes {
  /** The changes to a property of anything, each after what it changes. */
  readonly memberChanges: [target: Node, change: Node][] = []
  private readonly parents = new Map<Node, Node>()
  private readonly changes = new Map<string, [root: Identifier, change: Node][]>()

  constructor(programs: Node[]) {
    super()
    for (const program of programs) this.add(program)
  }

  /** Adds an expression from the file's template. It sees the script's variables only with `<script setup>`. */
  addTemplateCode(program: Node, seesScript: boolean): void {
    this.add(program, { outer: seesScript ? this.top : undefined, names: new Map(), isFunction: true })
  }

  /** The assignments to a variable or its properties, and the calls that add to it. */
  changesOf(identifier: Identifier): Node[] {
    const binding = this.bindingOf(identifier)
    const all = this.changes.get(identifier.name) ?? []
    return all.filter(([root]) => this.bindingOf(root) === binding).map(([, change]) => change)
  }

  /** If a function is passed as a callback, returns the function that it is passed to. */
  calleeFor(callback: Node): Node | undefined {
    const parent = this.parents.get(callback)
    return parent && 'callee' in parent && parent.callee !== callback ? parent.callee : undefined
  }

  /** The declaration, variable, method or property that gives a function its name. */
  holderOf(node: FunctionNode): Node | undefined {
    if (node.type === 'FunctionDeclaration') return node.id ? node : undefined
    if ('key' in node) return node
    const parent = this.parents.get(node)
    return parent && /^(?:VariableDeclarator|(?:Object|Class)Property)$/.test(parent.type) ? parent : undefined
  }

  /** Whether a loop or a callback assigns to this key of its item, as in `menu.forEach((item) => (item.to = …))`. */
  rewritesItems(key: string): boolean {
    return this.memberChanges.some(([target]) => {
      const { object, key: changed } = memberOf(target)!
      const binding = changed === key && object.type === 'Identifier' ? this.bindingOf(object) : undefined
      return !!binding && (binding.position !== undefined || binding.owner.type === 'ForOfStatement')
    })
  }

  protected notice(node: Node, parent: Node | undefined): void {
    if (parent && isFunction(node)) this.parents.set(node, parent)
    let root = changedBy(node)
    if (root && memberOf(root)) this.memberChanges.push([root, node])
    while (root && memberOf(root)) root = memberOf(root)!.object
    if (root?.type !== 'Identifier') return
    if (!this.changes.has(root.name)) this.changes.set(root.name, [])
    this.changes.get(root.name)!.push([root, node])
  }
}
