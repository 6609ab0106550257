// Leads from a use of a variable to its declaration.
import type { Identifier, Node } from '@babel/types'
import { isFunction, memberOf } from '../../syntax/nodes'
import { forEachChild, keyOf } from '../../syntax/parse'

export interface Binding {
  /** The declarator, import, declaration or `for…of` that gives the value. For a parameter, its function. */
  owner: Node
  /** Set for a parameter. */
  position?: number
  /** The properties that lead from the owner's value to the variable. An unset one is not known. */
  keys: (string | undefined)[]
}

interface Scope {
  outer?: Scope
  names: Map<string, Binding>
  isFunction?: boolean
}

const BLOCK = /^(?:BlockStatement|StaticBlock|SwitchStatement|For(?:In|Of)?Statement|CatchClause)$/
const ADDS = /^(?:push|unshift|splice)$/

function declare(scope: Scope, pattern: Node | null | undefined, binding: Binding): void {
  const below = (key?: string): Binding => ({ ...binding, keys: [...binding.keys, key] })
  if (pattern?.type === 'Identifier') scope.names.set(pattern.name, binding)
  else if (pattern?.type === 'AssignmentPattern') declare(scope, pattern.left, binding)
  else if (pattern?.type === 'RestElement') declare(scope, pattern.argument, below())
  else if (pattern?.type === 'ArrayPattern') for (const each of pattern.elements) declare(scope, each, below())
  else if (pattern?.type === 'ObjectPattern')
    for (const each of pattern.properties) declare(scope, 'value' in each ? each.value : each, below(keyOf(each)))
}

/** What an assignment, an increment or a `push` changes. */
function changedBy(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left
  if (node.type === 'UpdateExpression') return node.argument
  const method = node.type === 'CallExpression' ? memberOf(node.callee) : undefined
  return ADDS.test(method?.key ?? '') ? method!.object : undefined
}

/** The variables of one file. */
export class Scopes {
  private readonly top: Scope = { names: new Map(), isFunction: true }
  private readonly scopes = new Map<Node, Scope>()
  private readonly callers = new Map<Node, Node>()
  private readonly changes = new Map<string, [root: Identifier, change: Node][]>()

  constructor(programs: Node[]) {
    for (const program of programs) this.visit(program, this.top)
  }

  /** Takes in an expression of the file's template. Only `<script setup>` lets it see the script's variables. */
  addTemplateCode(program: Node, seesScript: boolean): void {
    this.visit(program, { outer: seesScript ? this.top : undefined, names: new Map(), isFunction: true })
  }

  bindingOf(identifier: Identifier): Binding | undefined {
    let scope = this.scopes.get(identifier)
    while (scope && !scope.names.has(identifier.name)) scope = scope.outer
    return scope?.names.get(identifier.name)
  }

  /** The assignments to a variable or its properties, and the calls that add to it. */
  changesOf(identifier: Identifier): Node[] {
    const binding = this.bindingOf(identifier)
    const all = this.changes.get(identifier.name) ?? []
    return all.filter(([root]) => this.bindingOf(root) === binding).map(([, change]) => change)
  }

  /** For a function that is an argument: what is called with it. */
  calleeFor(callback: Node): Node | undefined {
    return this.callers.get(callback)
  }

  private visit(node: Node, outer: Scope, parent?: Node): void {
    if (node.type === 'Identifier') return void this.scopes.set(node, outer)
    this.declareIn(outer, node, parent)
    this.noteChange(node)
    let scope = outer
    if (isFunction(node)) {
      scope = { outer, names: new Map(), isFunction: true }
      node.params.forEach((each, position) => declare(scope, each, { owner: node, position, keys: [] }))
      if (parent && 'callee' in parent && parent.callee !== node) this.callers.set(node, parent.callee)
    } else if (BLOCK.test(node.type)) {
      scope = { outer, names: new Map() }
      if (node.type === 'CatchClause') declare(scope, node.param, { owner: node, keys: [] })
    }
    const { key, property, computed } = node as { key?: Node; property?: Node; computed?: boolean }
    forEachChild(node, (child) => {
      if (computed || (child !== key && child !== property)) this.visit(child, scope, node)
    })
  }

  private declareIn(scope: Scope, node: Node, parent: Node | undefined): void {
    if (node.type === 'VariableDeclaration') {
      let home = scope
      while (node.kind === 'var' && !home.isFunction) home = home.outer!
      const loop = parent && /^For(?:In|Of)Statement$/.test(parent.type) ? parent : undefined
      for (const each of node.declarations) declare(home, each.id, { owner: loop ?? each, keys: [] })
    } else if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const named = each.type === 'ImportSpecifier' && each.imported
        const keys = named ? [named.type === 'Identifier' ? named.name : named.value] : ['default']
        declare(scope, each.local, { owner: node, keys: each.type === 'ImportNamespaceSpecifier' ? [] : keys })
      }
    } else if (/^(?:Function|Class|TSEnum)Declaration$/.test(node.type)) {
      declare(scope, (node as { id?: Node }).id, { owner: node, keys: [] })
    }
  }

  private noteChange(node: Node): void {
    let root = changedBy(node)
    while (root && memberOf(root)) root = memberOf(root)!.object
    if (root?.type !== 'Identifier') return
    if (!this.changes.has(root.name)) this.changes.set(root.name, [])
    this.changes.get(root.name)!.push([root, node])
  }
}
