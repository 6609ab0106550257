// Where a value cannot be followed step by step, this finds all the code that may have a part in it.
import type { Identifier, Node } from '@babel/types'
import { isCall, lastNameOf } from '../../syntax/nodes'
import { forEachChild } from '../../syntax/parse'
import { requestsOf, type AppModules } from './app-modules'
import type { Code } from './located-code'
import type { SourceModule } from './source-module'

/** Visits the code that the value's variables lead to, through files too. Where `visit` gives `false`, it goes no deeper. */
export function visitOrigins(start: Code, modules: AppModules, stores: string[], visit: (code: Code) => boolean): void {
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

  function addVariable(identifier: Identifier, module: SourceModule): void {
    const { owner, position, keys = [] } = module.scopes.bindingOf(identifier) ?? {}
    if (!owner) return
    for (const change of module.scopes.changesOf(identifier)) add(change, module)
    if (owner.type === 'ImportDeclaration')
      for (const file of modules.filesFor(owner.source.value, module.file)) addModule(file, keys[0])
    else if (position !== undefined) add(module.scopes.calleeFor(owner), module)
    else add(owner.type === 'ForOfStatement' ? owner.right : owner, module)
  }

  function search(node: Node, module: SourceModule): void {
    if (node.type === 'Identifier') return addVariable(node, module)
    if (!visit({ node, module })) return
    for (const request of requestsOf(node)) for (const file of modules.filesFor(request, module.file)) addModule(file)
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
