// Finds the calls of one of the app's functions, so that its parameters can be followed to their arguments.
import type { Function as FunctionNode, Node } from '@babel/types'
import { isCall, lastNameOf, memberOf } from '../../syntax/nodes'
import { forEachChild, keyOf } from '../../syntax/parse'
import { escapeRegExp } from '../../syntax/regexp'
import { findBlocks } from '../../sfc/blocks'
import { at, type Code, type Reader } from './located-code'
import { ITERATES, itemsOf } from './lists'
import type { SourceModule } from './source-module'

/** Where a name only declares something, or passes it on unchanged. */
function isMereMention(node: Node, parent: Node): boolean {
  if (parent.type === 'ImportSpecifier') return lastNameOf(parent.imported) === parent.local.name
  if (parent.type === 'ExportSpecifier') return lastNameOf(parent.exported) === parent.local.name
  const { id, key } = parent as { id?: Node; key?: Node }
  return node === id || node === key
}

function isNamedInTemplate({ file, text }: SourceModule, word: RegExp): boolean {
  const blocks = file.endsWith('.vue') ? findBlocks(text) : []
  return blocks.some(({ tag, start, end }) => tag === 'template' && word.test(text.slice(start, end)))
}

/**
 * Returns the arguments of every call to a function, or `undefined` if it has no calls or may be called in ways that
 * cannot be seen.
 */
export function argumentsOfCalls(callee: Code, values: Reader): Code[][] | undefined {
  const holder = callee.module.scopes.holderOf(callee.node as FunctionNode)
  const isMethod = !!holder && 'key' in holder
  const name =
    holder && (isMethod ? (keyOf(holder) ?? lastNameOf(holder.key)) : lastNameOf((holder as { id: Node }).id))
  const isDefault = callee.module.mainValue && values.of(at(callee, callee.module.mainValue))[0].node === callee.node
  if (!name || isDefault) return undefined
  const word = new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`)
  const calls: Code[][] = []
  let isHidden = false

  /** A method is told by its name alone, unless it is called on a router, which has methods of its own. */
  function meansCallee(use: Code): boolean {
    if (values.of(use).some(({ node }) => node === callee.node)) return true
    const receiver = memberOf(use.node)?.object
    return isMethod && !(receiver && /router/i.test(lastNameOf(receiver)))
  }

  function noteUse(use: Code, parent: Node): void {
    const call = isCall(parent) ? parent : undefined
    const list = call?.arguments[0] === use.node ? memberOf(call.callee) : undefined
    if (call?.callee === use.node && call.arguments.every(({ type }) => type !== 'SpreadElement'))
      calls.push(call.arguments.map((each) => at(use, each)))
    else if (ITERATES.test(list?.key ?? ''))
      for (const item of itemsOf(at(use, list!.object), values)) calls.push([item])
    else isHidden = true
  }

  function search(node: Node, parent: Node, module: SourceModule): void {
    // A store's action is called by a string.
    if (node.type === 'StringLiteral' && !parent.type.endsWith('Declaration'))
      isHidden ||= isMethod && word.test(node.value)
    const isProperty = memberOf(parent) && (parent as { property?: Node }).property === node
    if (lastNameOf(node) === name && !isProperty && !isMereMention(node, parent)) {
      if (parent.type.endsWith('Specifier')) isHidden = true
      else if (meansCallee({ node, module })) noteUse({ node, module }, parent)
    }
    forEachChild(node, (child) => search(child, node, module))
  }

  for (const module of values.modules.withText(word)) {
    isHidden ||= isNamedInTemplate(module, word)
    for (const program of module.programs) search(program, program, module)
  }
  return isHidden || !calls.length ? undefined : calls
}
