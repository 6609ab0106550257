// Evaluates expressions statically: follows variables, imports and calls to the values that the source shows. Nothing
// is run.
import type { CallExpression, Function as FunctionNode, Identifier, Node } from '@babel/types'
import { folderRequestOf, requireMethodOf } from '../../lazy/call-forms'
import { textOf } from '../../syntax/literals'
import { isCall, isFunction, lastNameOf, memberOf, returnedBy, valueOfProperty } from '../../syntax/nodes'
import { keyOf, nodesIn, withoutTypes } from '../../syntax/parse'
import type { AppModules } from './app-modules'
import { argumentsOfCalls } from './callers'
import { at, type Code } from './located-code'
import { instanceMember, isSetByTemplate } from './instances'
import { anyExportOf, entriesOf, ITERATES, loopValuesOf } from './lists'
import type { Binding } from '../../syntax/scopes'
import { WHOLE, type SourceModule } from './source-module'
import { textsOf } from './texts'

const KEEPS_VALUE = /^(?:freeze|markRaw|readonly)$/
const MAKES_STATE = /^(?:ref|shallowRef|reactive|shallowReactive)$/
const MAX_DEPTH = 60
/** Calls that branch into more calls could otherwise take for ever. */
const MAX_STEPS = 200_000

const mentions = (root: Node, name: string): boolean =>
  nodesIn(root).some((node) => node.type === 'Identifier' && node.name === name)

export class Values {
  /** The files that it has looked into. */
  readonly entered = new Set<string>()
  /** The members and parameters that are being followed, as either may lead back to itself. */
  private readonly underWay = new Set<unknown>()
  private readonly calls = new Map<Node, Code[][] | undefined>()
  private depth = 0
  private steps = 0

  /**
   * `isWary` is for links, where every value that is given must be a real one. A variable that is built up in steps then
   * counts as unknown. Without it, as for a table of routes, no value may be missing: a parameter is followed to all
   * of its arguments, and a component's state, which anything may fill, counts as unknown.
   */
  constructor(
    readonly modules: AppModules,
    readonly isWary: boolean,
  ) {}

  /**
   * Returns the possible values of an expression, one for each branch. An expression that cannot be followed is
   * returned as it is.
   */
  of(given: Code): Code[] {
    const node = withoutTypes(given.node)
    const code = node === given.node ? given : { ...given, node }
    if (!this.depth) this.steps = 0
    if (code.imported || code.isUnknown || this.depth > MAX_DEPTH || ++this.steps > MAX_STEPS) return [code]
    this.entered.add(code.module.file)
    this.depth++
    const values = this.follow(code)
    this.depth--
    return values?.length ? values : [code]
  }

  /**
   * Returns the expressions that an object may have under a key. The list is empty if it has no such key, and
   * `undefined` if that is not known.
   */
  property(code: Code, key: string): Code[] | undefined {
    const { node, imported } = code
    if (imported) return imported.name === undefined ? this.exported(code, key) : undefined
    if (code.pair) return code.pair[Number(key)] && [code.pair[Number(key)]]
    if (node.type === 'ArrayExpression' && /^\d+$/.test(key) && !code.additions) {
      const element = node.elements.every((each) => each?.type !== 'SpreadElement') && node.elements[Number(key)]
      return element ? [at(code, element)] : undefined
    }
    if (node.type === 'TSEnumDeclaration') {
      const initializer = node.members.find(({ id }) => (textOf(id) ?? lastNameOf(id)) === key)?.initializer
      return initializer ? [at(code, initializer)] : undefined
    }
    if (node.type !== 'ObjectExpression') return undefined
    if (this.isWary && /^(?:to|path|url|link)$/.test(key) && code.module.scopes.rewritesItems(key)) return undefined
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

  /** Returns the expressions that a function returns, with its parameters bound to `values`. */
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
    if (node.type === 'ImportExpression') return this.required(code, node.source)
    if (isCall(node)) return this.call(code, node)
    const member = memberOf(node)
    if (!member) return undefined
    const objects = ofAll(member.object)!
    if (member.key === undefined && objects.every(({ imported }) => imported && !imported.file))
      return objects.map(anyExportOf)
    const keys = member.key === undefined ? this.computedKeys(code) : [member.key]
    return keys?.flatMap((key) => this.member(code, objects, key))
  }

  /** For `object[key]`, where the source shows what the key can be. */
  private computedKeys(code: Code): string[] | undefined {
    const texts = textsOf(at(code, (code.node as { property: Node }).property), this)
    return texts.every(({ length }) => length < 2) ? texts.flat() : undefined
  }

  private once<Result>(key: unknown, step: () => Result): Result | undefined {
    if (this.underWay.has(key)) return undefined
    this.underWay.add(key)
    const result = step()
    this.underWay.delete(key)
    return result
  }

  private ofInstance(code: Code, key: string): Code[] | undefined {
    const values = this.once(`${code.module.file} ${key}`, () => this.all(instanceMember(code, key, this)))
    return this.isWary || values?.every(({ node }) => isFunction(node)) ? values : undefined
  }

  private member(code: Code, objects: Code[], key: string): Code[] {
    const values = objects.flatMap((object) => {
      if (object.node.type === 'ThisExpression') return this.ofInstance(code, key) ?? code
      const found = this.property(object, key)
      // A computed ref has been read as its value already.
      const isRef = key === 'value' && !found?.length && /Literal$|^(?:Array|Object)Expression$/.test(object.node.type)
      return isRef ? object : (this.all(found) ?? code)
    })
    return [...new Set(values)]
  }

  private call(code: Code, node: CallExpression): Code[] | undefined {
    const values = node.arguments.map((each) => at(code, each))
    if (requireMethodOf(node) === '') return node.arguments[0] && this.required(code, node.arguments[0])
    const name = lastNameOf(node.callee)
    if (values.length && (KEEPS_VALUE.test(name) || (this.isWary && MAKES_STATE.test(name)))) return this.of(values[0])
    const isComputed = name === 'computed' && values.length > 0
    const callees = this.of(isComputed ? values[0] : at(code, node.callee))
    if (values.length && requireMethodOf(callees[0].node) === 'context') return this.fromContext(callees[0], values[0])
    const results = callees.map((each) => this.results(each, values))
    const isPlain = results.every(Boolean) && node.arguments.every(({ type }) => type !== 'SpreadElement')
    return isPlain ? this.all((results as Code[][]).flat()) : undefined
  }

  /** The modules that `import()` or `require` gives. */
  private required(code: Code, request: Node): Code[] | undefined {
    const texts = textsOf(at(code, request), this)
    if (texts.every(({ length }) => length < 2)) return texts.flatMap(([text]) => this.moduleAt(code, text) ?? code)
    // As in `require('./load-' + process.env.NODE_ENV)`: each file is the right one in some mode.
    const folder = mentions(request, 'env') ? folderRequestOf(request) : undefined
    return (
      folder && this.modules.filesFor(folder, code.module.file).flatMap((file) => this.moduleAt(code, file) ?? code)
    )
  }

  /** The module that a `require.context` gives for a key. */
  private fromContext(context: Code, key: Code): Code[] | undefined {
    const [folder, texts] = [textOf((context.node as CallExpression).arguments[0]), textsOf(key, this)]
    const isKnown = folder !== undefined && texts.every(({ length }) => length < 2)
    return isKnown ? texts.flatMap(([text]) => this.moduleAt(context, `${folder}/${text}`) ?? []) : undefined
  }

  private moduleAt(code: Code, request: string): Code[] | undefined {
    const file = this.modules.resolve(request, code.module.file)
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
      imported: { request: other, file: this.modules.resolve(other, module.file) },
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
    const isInTemplate = identifier.start! < 0
    if (!binding && isInTemplate) return this.ofInstance(code, identifier.name)
    let values = binding && this.declared(code, binding)
    const isState =
      binding?.owner.type === 'VariableDeclarator' && !binding.keys.length && values?.[0]?.imported === undefined
    if (this.isWary && isState && code.module.hasScriptSetup && isSetByTemplate(code.module, identifier.name))
      return undefined
    for (const key of binding?.keys ?? []) values = values && key ? this.member(code, values, key) : undefined
    if (!values) return undefined

    const additions: Code[] = []
    for (const change of code.module.scopes.changesOf(identifier)) {
      if (isCall(change) && !/^(?:assign|\$?set)$/.test(lastNameOf(change.callee))) {
        if (memberOf(change.callee)!.object.type === 'Identifier') additions.push(at(code, change))
      } else if (change.type === 'AssignmentExpression' && change.left.type === 'Identifier') {
        if (change.operator !== '=' || (this.isWary && mentions(change.right, identifier.name))) return undefined
        values = [...values, ...this.of(at(code, change.right))]
      } else if (this.isWary || change.type === 'UpdateExpression') return undefined
      else values = values.map((each) => ({ ...each, isChanged: true }))
    }
    if (!additions.length) return values
    return values.map((each) => ({ ...each, additions: [...(each.additions ?? []), ...additions] }))
  }

  private declared(code: Code, { owner, position }: Binding): Code[] | undefined {
    if (position !== undefined) return this.parameter(code, owner as FunctionNode, position)
    if (owner.type === 'VariableDeclarator') return owner.init ? this.of(at(code, owner.init)) : []
    if (owner.type === 'ImportDeclaration') return this.moduleAt(code, owner.source.value)
    if (owner.type === 'ForOfStatement') return loopValuesOf(at(code, owner.right), this)
    if (owner.type === 'ForInStatement') return entriesOf(at(code, owner.right), 'keys', this)
    return /^(?:Function|Class|TSEnum)Declaration$/.test(owner.type) ? [at(code, owner)] : undefined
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
    if (callee)
      return !position && ITERATES.test(method?.key ?? '') ? loopValuesOf(at(code, method!.object), this) : undefined
    if (this.isWary) return undefined
    return this.once(owner, () => {
      if (!this.calls.has(owner)) this.calls.set(owner, argumentsOfCalls({ node: owner, module: code.module }, this))
      const given = this.calls.get(owner)?.map((values) => values[position])
      return given?.every(Boolean) ? this.all(given) : undefined
    })
  }
}
