// What an expression can be, as far as the source shows it. Nothing is run.
import type { CallExpression, Function as FunctionNode, Identifier, Node } from '@babel/types'
import { requireMethodOf } from '../../lazy/call-forms'
import { textOf } from '../../syntax/literals'
import { isCall, isFunction, lastNameOf, memberOf, returnedBy, valueOfProperty } from '../../syntax/nodes'
import { keyOf, walk, withoutTypes } from '../../syntax/parse'
import type { AppModules } from './app-modules'
import { at, type Code } from './located-code'
import { itemsOf } from './lists'
import type { Binding } from './variables'
import { WHOLE, type SourceModule } from './source-module'

/** Hand their first parameter each item of a list. */
const ITERATES = /^(?:forEach|map|flatMap|filter|find|some|every)$/
const MAX_DEPTH = 60
/** Calls that branch into more calls could otherwise take for ever. */
const MAX_STEPS = 200_000

function mentions(root: Node, name: string): boolean {
  let isFound = false
  walk(root, (node) => (isFound ||= node.type === 'Identifier' && node.name === name))
  return isFound
}

export class Values {
  /** The files that it has looked into. */
  readonly entered = new Set<string>()
  private depth = 0
  private steps = 0

  /** With `isWary`, a variable that is built up in steps counts as unknown, since a step is not its value. */
  constructor(
    readonly modules: AppModules,
    private readonly isWary: boolean,
  ) {}

  /** One for each branch. What cannot be followed further stands for itself. */
  of(given: Code): Code[] {
    const node = withoutTypes(given.node)
    const code = node === given.node ? given : { ...given, node }
    if (!this.depth) this.steps = 0
    if (code.imported || this.depth > MAX_DEPTH || ++this.steps > MAX_STEPS) return [code]
    this.entered.add(code.module.file)
    this.depth++
    const values = this.follow(code)
    this.depth--
    return values?.length ? values : [code]
  }

  /** The expressions that a value may have under a key. Empty: it has no such key. Unset: not known. */
  property(code: Code, key: string): Code[] | undefined {
    const { node, imported } = code
    if (imported) return imported.name === undefined ? this.exported(code, key) : undefined
    if (node.type === 'TSEnumDeclaration') {
      const initializer = node.members.find(({ id }) => (textOf(id) ?? lastNameOf(id)) === key)?.initializer
      return initializer ? [at(code, initializer)] : undefined
    }
    if (node.type !== 'ObjectExpression') return undefined
    const found: Code[] = []
    for (const each of [...node.properties].reverse()) {
      if (keyOf(each) === key) return [...found, at(code, valueOfProperty(each))]
      if (each.type !== 'SpreadElement') continue
      this.depth++
      const spread = this.depth > MAX_DEPTH ? undefined : this.properties(this.of(at(code, each.argument)), key)
      this.depth--
      if (!spread) return undefined
      found.push(...spread)
    }
    return found
  }

  /** What a function returns when it is called so. */
  results(callee: Code, values: Code[]): Code[] | undefined {
    if (!isFunction(callee.node) || callee.given?.has(callee.node)) return undefined
    const given = new Map(callee.given).set(callee.node, values)
    return returnedBy(callee.node).map((node) => ({ node, module: callee.module, given }))
  }

  private properties(objects: Code[], key: string): Code[] | undefined {
    const found = objects.map((each) => this.property(each, key))
    return found.every(Boolean) ? (found as Code[][]).flat() : undefined
  }

  private all(codes: Code[] | undefined): Code[] | undefined {
    return codes?.flatMap((each) => this.of(each))
  }

  private follow(code: Code): Code[] | undefined {
    const { node } = code
    const ofAll = (...nodes: Node[]): Code[] | undefined => this.all(nodes.map((each) => at(code, each)))
    if (node.type === 'Identifier') return this.variable(code, node)
    if (node.type === 'ConditionalExpression') return ofAll(node.consequent, node.alternate)
    if (node.type === 'LogicalExpression')
      return node.operator === '&&' ? ofAll(node.right) : ofAll(node.left, node.right)
    if (node.type === 'AwaitExpression') return ofAll(node.argument)
    if (node.type === 'ImportExpression') return this.moduleAt(code, textOf(node.source))
    if (isCall(node)) return this.call(code, node)
    const member = memberOf(node)
    return member?.key === undefined ? undefined : this.member(code, ofAll(member.object)!, member.key)
  }

  private member(code: Code, objects: Code[], key: string): Code[] {
    const values = objects.flatMap((object) => {
      const found = this.property(object, key)
      // A computed ref has been read as its value already.
      const isRef = key === 'value' && !found?.length && /Literal$|^(?:Array|Object)Expression$/.test(object.node.type)
      return isRef ? object : (this.all(found) ?? code)
    })
    return [...new Set(values)]
  }

  private call(code: Code, node: CallExpression): Code[] | undefined {
    const values = node.arguments.map((each) => at(code, each))
    if (requireMethodOf(node) === '') return this.moduleAt(code, textOf(node.arguments[0]))
    const name = lastNameOf(node.callee)
    if (values.length && /^(?:freeze|markRaw|readonly)$/.test(name)) return this.of(values[0])
    const isComputed = name === 'computed' && values.length > 0
    const results = this.of(isComputed ? values[0] : at(code, node.callee)).map((each) => this.results(each, values))
    const isPlain = results.every(Boolean) && node.arguments.every(({ type }) => type !== 'SpreadElement')
    return isPlain ? this.all((results as Code[][]).flat()) : undefined
  }

  private moduleAt(code: Code, request: string | undefined): Code[] | undefined {
    if (request === undefined) return undefined
    const file = this.modules.resolver.resolve(request, code.module.file)
    const whole = requireMethodOf(code.node) === '' && file && this.script(file)?.exports.has(WHOLE)
    const value = { ...code, imported: { request, file } }
    return whole ? this.all(this.exported(value, WHOLE)) : [value]
  }

  private script(file: string): SourceModule | undefined {
    return file.endsWith('.vue') ? undefined : this.modules.get(file)
  }

  private exported(code: Code, name: string, seen = new Set<string>()): Code[] | undefined {
    const { request, file } = code.imported!
    const module = file === undefined ? undefined : this.script(file)
    if (!module) return [{ ...code, imported: { request, file, name } }]
    if (seen.has(`${file} ${name}`) || seen.size > 1000) return undefined
    seen.add(`${file} ${name}`)
    const from = (other: string): Code => ({
      ...code,
      imported: { request: other, file: this.modules.resolver.resolve(other, module.file) },
    })
    const own = module.exports.get(name)
    if (own && 'node' in own) return [{ node: own.node, module }]
    if (own) return own.name === undefined ? [from(own.request)] : this.exported(from(own.request), own.name, seen)
    const whole = module.exports.get(WHOLE)
    if (whole && 'node' in whole) {
      const value = { node: whole.node, module }
      return name === 'default' ? [value] : this.properties(this.of(value), name)
    }
    for (const other of module.passedOn.map(from)) {
      const found = other.imported!.file ? this.exported(other, name, seen) : undefined
      if (found) return found
    }
    return undefined
  }

  private variable(code: Code, identifier: Identifier): Code[] | undefined {
    const binding = code.module.scopes.bindingOf(identifier)
    let values = binding && this.declared(code, binding)
    for (const key of binding?.keys ?? []) values = values && key ? this.member(code, values, key) : undefined
    if (!values) return undefined

    const additions: Code[] = []
    for (const change of code.module.scopes.changesOf(identifier)) {
      if (isCall(change)) {
        if (memberOf(change.callee)!.object.type === 'Identifier') additions.push(at(code, change))
      } else if (change.type === 'AssignmentExpression' && change.left.type === 'Identifier') {
        if (change.operator !== '=' || (this.isWary && mentions(change.right, identifier.name))) return undefined
        values = [...values, ...this.of(at(code, change.right))]
      } else if (this.isWary || change.type === 'UpdateExpression') return undefined
    }
    if (!additions.length) return values
    return values.map((each) => ({ ...each, additions: [...(each.additions ?? []), ...additions] }))
  }

  private declared(code: Code, { owner, position }: Binding): Code[] | undefined {
    if (position !== undefined) return this.parameter(code, owner as FunctionNode, position)
    if (owner.type === 'VariableDeclarator') return owner.init ? this.of(at(code, owner.init)) : []
    if (owner.type === 'ImportDeclaration') return this.moduleAt(code, owner.source.value)
    if (owner.type === 'ForOfStatement') return itemsOf(at(code, owner.right), this)
    return /^(?:Function|TSEnum)Declaration$/.test(owner.type) ? [at(code, owner)] : undefined
  }

  private parameter(code: Code, owner: FunctionNode, position: number): Code[] | undefined {
    const given = code.given?.get(owner)
    if (given) {
      const declared = owner.params[position]
      const byDefault = declared.type === 'AssignmentPattern' ? at(code, declared.right) : undefined
      return (given[position] ?? byDefault) && this.of(given[position] ?? byDefault)
    }
    const callee = code.module.scopes.calleeFor(owner)
    const method = callee && memberOf(callee)
    return !position && ITERATES.test(method?.key ?? '') ? itemsOf(at(code, method!.object), this) : undefined
  }
}
