// Finds all the code that may contribute to a value, for when the value cannot be evaluated step by step.
import type { Identifier, Node } from '@babel/types'
import { isCall, lastNameOf } from '../../syntax/nodes'
import { forEachChild } from '../../syntax/parse'
import type { AppModules } from './app-modules'
import type { Code } from './located-code'
import { requestsOf, type Request } from './module-requests'
import type { SourceModule } from './source-module'

interface Visitor {
  /** The files of the app's stores, whose actions are called by name. */
  stores?: string[]
  /** Where it gives `false`, the search goes no deeper into the node. */
  code?(code: Code): boolean
  /** Gets each request on the way, with the app's files for it. */
  request?(request: Request, files: string[], importer: string): void
}

/** Visits the code that the value's variables lead to, through files too. */
export function visitOrigins(start: Code, modules: AppModules, { stores = [], ...visit }: Visitor): void {
  const pending: Code[] = []
  const seen = new Set<Node>()
  function add(node: Node | null | undefined, module: SourceModule): void {
    if (node && seen.size < seen.add(node).size) pending.push({ node, module })
  }

  function addModule(file: string, name?: string): void {
    const module = file.endsWith('.vue') ? undefined : modules.get(file)
    const named = name === undefined ? undefined : module?.exports.get(name)
    if (named && 'node' in named) add(named.node, module!)
    else for (const program of module?.programs ?? []) add(program, module!)
  }

  function addRequest(request: Request, { file: importer }: SourceModule, name?: string): void {
    const files = modules.filesFor(request, importer)
    visit.request?.(request, files, importer)
    for (const file of files) addModule(file, name)
  }

  function addVariable(identifier: Identifier, module: SourceModule): void {
    const { owner, position, keys = [] } = module.scopes.bindingOf(identifier) ?? {}
    if (!owner) return
    for (const change of module.scopes.changesOf(identifier)) add(change, module)
    if (owner.type === 'ImportDeclaration') addRequest(owner.source.value, module, keys[0])
    else if (position !== undefined) add(module.scopes.calleeFor(owner), module)
    else add(owner.type === 'ForOfStatement' || owner.type === 'ForInStatement' ? owner.right : owner, module)
  }

  function search(node: Node, module: SourceModule): void {
    if (node.type === 'Identifier') return addVariable(node, module)
    if (visit.code?.({ node, module }) === false) return
    for (const request of requestsOf(node)) addRequest(request, module)
    // A store's action is called by its name, with no import.
    if (isCall(node) && lastNameOf(node.callee) === 'dispatch') for (const file of stores) addModule(file)
    forEachChild(node, (child) => search(child, module))
  }

  // A set's loop also takes what is added during it.
  const starts = new Set([start])
  for (const { node, module, given } of starts) {
    add(node, module)
    for (const values of given?.values() ?? []) for (const value of values) starts.add(value)
  }
  for (const { node, module } of pending) search(node, module)
}
