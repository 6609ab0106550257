// Scope analysis: which declaration each variable refers to.
import type { Identifier, Node } from '@babel/types'
import { isFunction } from './nodes'
import { forEachChild, keyOf } from './parse'

export interface Binding {
  /** The declarator, import, declaration or `for…of` that gives the value. For a parameter, its function. */
  owner: Node
  /** Set for a parameter. */
  position?: number
  /** The properties that lead from the owner's value to the variable. An unset one is not known. */
  keys: (string | undefined)[]
}

export interface Use {
  identifier: Identifier
  parent?: Node
}

interface Scope {
  outer?: Scope
  names: Map<string, Binding>
  isFunction?: boolean
}

type Declare = (name: string, binding: Binding) => void

const BLOCK = /^(?:BlockStatement|StaticBlock|SwitchStatement|For(?:In|Of)?Statement|CatchClause|ClassExpression)$/
/** Types are gone when the code runs, and `import.meta` is no variable. */
const NO_VARIABLES =
  /^TS(?!(?:As|Satisfies|NonNull|Instantiation)Expression$|TypeAssertion$|ParameterProperty$)|^TypeAnnotation$|^MetaProperty$/

function declarePattern(pattern: Node | null | undefined, binding: Binding, declare: Declare): void {
  const below = (inner: Node | null, key?: string): void =>
    declarePattern(inner, { ...binding, keys: [...binding.keys, key] }, declare)
  if (pattern?.type === 'Identifier') declare(pattern.name, binding)
  else if (pattern?.type === 'AssignmentPattern') declarePattern(pattern.left, binding, declare)
  else if (pattern?.type === 'TSParameterProperty') declarePattern(pattern.parameter, binding, declare)
  else if (pattern?.type === 'RestElement') below(pattern.argument)
  else if (pattern?.type === 'ArrayPattern') pattern.elements.forEach((each, index) => below(each, String(index)))
  else if (pattern?.type === 'ObjectPattern')
    for (const each of pattern.properties) below('value' in each ? each.value : each, keyOf(each))
}

/** `loop` is the `for…of` or `for…in` that a declaration is the head of. */
function declareStatement(node: Node, declare: Declare, loop?: Node): void {
  if (node.type === 'VariableDeclaration') {
    for (const each of node.declarations) declarePattern(each.id, { owner: loop ?? each, keys: [] }, declare)
  } else if (node.type === 'ImportDeclaration') {
    for (const each of node.specifiers) {
      const named = each.type === 'ImportSpecifier' && each.imported
      const keys = named ? [named.type === 'Identifier' ? named.name : named.value] : ['default']
      declare(each.local.name, { owner: node, keys: each.type === 'ImportNamespaceSpecifier' ? [] : keys })
    }
  } else if (/^(?:Function|Class|TSEnum|TSImportEquals)Declaration$/.test(node.type)) {
    declarePattern((node as { id?: Node }).id, { owner: node, keys: [] }, declare)
  }
}

/** The names that a parameter or a destructuring pattern declares. */
export function namesIn(pattern: Node | null | undefined): string[] {
  const names: string[] = []
  declarePattern(pattern, { owner: pattern!, keys: [] }, (name) => names.push(name))
  return names
}

/** The names that a statement adds to the block that it stands in. */
export function declaredBy(statement: Node): string[] {
  const names: string[] = []
  const declaration = 'declaration' in statement ? statement.declaration : statement
  if (declaration) declareStatement(declaration, (name) => names.push(name))
  return names
}

/** The scopes of some code. Feed it with `add`. */
export class Scopes {
  /** Every name that is declared, at any depth. */
  readonly declared = new Set<string>()
  protected readonly top: Scope = { names: new Map(), isFunction: true }
  private readonly uses = new Map<Identifier, { scope: Scope; parent?: Node }>()

  add(root: Node, scope = this.top): this {
    this.visit(root, scope)
    return this
  }

  bindingOf(identifier: Identifier): Binding | undefined {
    return this.homeOf(identifier)?.names.get(identifier.name)
  }

  /** Each place that names the same variable, its declaration too. */
  usesOf(variable: Identifier): Use[] {
    const isSame = (each: Identifier): boolean =>
      each.name === variable.name && this.homeOf(each) === this.homeOf(variable)
    return [...this.uses].flatMap(([identifier, { parent }]) => (isSame(identifier) ? { identifier, parent } : []))
  }

  /** The uses of variables that no function or block in the code declares. */
  get outerUses(): Use[] {
    const isOuter = (identifier: Identifier): boolean => (this.homeOf(identifier) ?? this.top) === this.top
    return [...this.uses].flatMap(([identifier, { parent }]) => (isOuter(identifier) ? { identifier, parent } : []))
  }

  /** Lets a subclass see each node that is not an identifier. */
  protected notice?(node: Node, parent: Node | undefined): void

  private homeOf(identifier: Identifier): Scope | undefined {
    let scope = this.uses.get(identifier)?.scope
    while (scope && !scope.names.has(identifier.name)) scope = scope.outer
    return scope
  }

  private declareIn(scope: Scope): Declare {
    return (name, binding) => void (scope.names.set(name, binding), this.declared.add(name))
  }

  private scopeOf(node: Node, outer: Scope): Scope {
    if (!isFunction(node) && !BLOCK.test(node.type)) return outer
    const scope = { outer, names: new Map(), isFunction: isFunction(node) }
    const declare = this.declareIn(scope)
    const { id, param } = node as { id?: Node; param?: Node }
    if (node.type !== 'FunctionDeclaration') declarePattern(id ?? param, { owner: node, keys: [] }, declare)
    if (isFunction(node)) {
      scope.names.set('arguments', { owner: node.body, keys: [] })
      node.params.forEach((each, position) => declarePattern(each, { owner: node, position, keys: [] }, declare))
    }
    return scope
  }

  private visit(node: Node, outer: Scope, parent?: Node): void {
    if (node.type === 'Identifier') return void this.uses.set(node, { scope: outer, parent })
    if (node.type.endsWith('Declaration')) {
      let home = outer
      while ((node as { kind?: string }).kind === 'var' && !home.isFunction) home = home.outer!
      declareStatement(
        node,
        this.declareIn(home),
        parent && /^For(?:In|Of)Statement$/.test(parent.type) ? parent : undefined,
      )
    }
    if (node.type === 'TSEnumDeclaration') this.visit(node.id, outer, node)
    if (NO_VARIABLES.test(node.type)) return
    this.notice?.(node, parent)
    const scope = this.scopeOf(node, outer)
    const { key, property, label, computed } = node as { key?: Node; property?: Node; label?: Node; computed?: boolean }
    forEachChild(node, (child) => {
      if (child !== label && (computed || (child !== key && child !== property))) this.visit(child, scope, node)
    })
  }
}

/** Whether the name is declared at any depth. */
export const declaresAnywhere = (node: Node, name: string): boolean => new Scopes().add(node).declared.has(name)

/** Lists the uses of variables that an expression or a statement takes from the code around it. */
export const freeVariables = (node: Node): Use[] => new Scopes().add(node).outerUses
