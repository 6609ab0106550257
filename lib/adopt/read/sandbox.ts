// Runs a piece of the app's code by itself. Loops make names with any string method or lodash, so JavaScript is the
// only reader that gets them all right. The piece gets the constants that it uses, and stand-ins for what it imports.
// Any other variable ends the reading, so a piece that runs to its end has no effect but its registrations.
import vm from 'node:vm'
import type { Identifier, Node } from '@babel/types'
import type { Code, Reader } from '../../app/source/located-code'
import type { SourceModule } from '../../app/source/source-module'
import { quote } from '../../codegen/literal'
import { magicString } from '../../codegen/pieces'
import { reasonOf } from '../../diagnostics/diagnostic'
import { reasons } from '../../diagnostics/reasons-to-stay'
import { CONDITION, encloses, isFunction, lastNameOf } from '../../syntax/nodes'
import { walk } from '../../syntax/parse'
import { escapeRegExp } from '../../syntax/regexp'
import { freeVariables, type Binding } from '../../syntax/scopes'
import { typeSpans } from '../../syntax/type-spans'
import { Loaders } from './loaders'
import { Unreadable, type ListType, type Registration, type Trace } from './site'
import { StandIns } from './stand-ins'

const BUILT_IN = /^(?:Object|Array|String|RegExp|Boolean|Number|JSON|undefined)$/
const TIMEOUT_MS = 5000

let realm: vm.Context | undefined

export class Sandbox {
  readonly trace: Trace = { declarations: new Set() }
  readonly registrations: Registration[] = []
  private readonly standIns: StandIns
  private readonly loaders: Loaders
  private readonly known = new Map<Binding, unknown>()
  private hasBranch = false

  /** `callees` are the expressions such as `Vue.component`, whose calls it records. */
  constructor(
    values: Reader,
    private readonly type: ListType,
    vue: number,
    private readonly callees: Node[] = [],
  ) {
    this.standIns = new StandIns(values, this.trace, (code) => this.valueOf(code))
    this.loaders = new Loaders(values.modules, this.standIns, this.trace, vue)
  }

  /** Runs a step that calls the other methods. If the code is more than a list, it returns the reason. */
  read(step: () => void): string | undefined {
    try {
      vm.runInContext('step()', Object.assign((realm ??= vm.createContext()), { step }), { timeout: TIMEOUT_MS })
    } catch (error) {
      if (error instanceof Unreadable) return error.message
      return /not extensible|read only|only a getter/.test(reasonOf(error))
        ? reasons.changesModules
        : reasons.doesMore(reasonOf(error))
    }
    const { usedPackage } = this.standIns
    if (usedPackage && !this.registrations.some(({ request }) => request)) return reasons.unknownValue(usedPackage)
    return this.hasBranch && this.standIns.hasOpaqueValue ? reasons.unknownBranch : undefined
  }

  register(name: unknown, value: unknown): void {
    const isKnown = !this.standIns.takeUnknownName() && typeof name === 'string'
    this.registrations.push({ ...this.loaders.originOf(value, this.type), name: isKnown ? name : undefined })
  }

  valueOf({ node, module }: Code): unknown {
    return this.run(module, [node], ([code]) => `return (${code})`)
  }

  /** Runs the nodes as the body of a function, which `arrange` makes of their code. */
  run(module: SourceModule, nodes: Node[], arrange: (codes: string[]) => string): unknown {
    const scope: Record<string, unknown> = {
      $register: (name: unknown, value: unknown) => this.register(name, value),
      $import: (comments: string, request: string) => this.loaders.importLazily(request, module.file, comments),
    }
    for (const { identifier } of nodes.flatMap(freeVariables)) {
      const binding = module.scopes.bindingOf(identifier)
      const isInside = (outer: Node): boolean => !!binding && encloses(outer, binding.owner)
      if (this.callees.some((callee) => encloses(callee, identifier)) || nodes.some(isInside)) continue
      if (binding) scope[identifier.name] = this.variable(identifier, binding, module)
      else if (identifier.name === 'require') scope.require = this.loaders.requireIn(module.file)
      else if (!BUILT_IN.test(identifier.name)) throw new Unreadable(reasons.unknownValue(identifier.name))
    }
    const body = arrange(nodes.map((node) => this.codeOf(node, module)))
    const source = `(function ($scope) { 'use strict'; const { ${Object.keys(scope)} } = $scope; { ${body}\n} })`
    return (vm.runInContext(source, realm!) as (scope: object) => unknown)(scope)
  }

  private codeOf(root: Node, { text }: SourceModule): string {
    const code = new (magicString().default)(text)
    walk(root, (node) => {
      this.hasBranch ||= CONDITION.test(node.type) || (!this.callees.includes(node) && lastNameOf(node) === 'filter')
      if (isFunction(node) && node.async) throw new Unreadable(reasons.runsLater)
      if (this.callees.includes(node)) code.update(node.start!, node.end!, '$register')
      if (node.type !== 'ImportExpression') return
      const comments = text.slice(node.start!, node.source.start!) + text.slice(node.source.end!, node.end!)
      code.update(node.start!, node.source.start!, `$import(${quote(comments)}, `)
    })
    for (const { start, end } of typeSpans(root, text))
      if (!this.callees.some((callee) => encloses(callee, { start, end }))) code.remove(start, end)
    return code.slice(root.start!, root.end!)
  }

  private variable(identifier: Identifier, binding: Binding, module: SourceModule): unknown {
    const [{ name }, { owner, keys, position }] = [identifier, binding]
    if (owner.type === 'ImportDeclaration') return this.loaders.imported(owner.source.value, module.file, keys[0])
    if (this.known.has(binding)) return this.known.get(binding)
    const isDeclared = owner.type === 'FunctionDeclaration' || (owner.type === 'VariableDeclarator' && owner.init)
    if (!isDeclared || position !== undefined || this.trace.declarations.has(owner) !== this.isDone(owner))
      throw new Unreadable(reasons.unknownValue(name))
    const word = escapeRegExp(name)
    const shrinks = new RegExp(`\\bdelete\\s+${word}\\b|\\b${word}\\.(?:pop|shift)\\(`)
    if (module.scopes.changesOf(identifier).length || shrinks.test(module.text))
      throw new Unreadable(reasons.changedValue(name))

    this.trace.declarations.add(owner)
    const keyword = owner.type === 'VariableDeclarator' ? 'const ' : ''
    const value = this.run(module, [owner], ([code]) => `${keyword}${code}; return ${name}`)
    // In strict code, a change to it then throws.
    this.known.set(binding, this.standIns.origins.has(value) ? value : Object.freeze(value))
    return value
  }

  /** A declaration that has started and is not done leads back to itself. */
  private isDone(declaration: Node): boolean {
    return [...this.known.keys()].some(({ owner }) => owner === declaration)
  }
}
