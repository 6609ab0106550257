// What code does as it loads, as far as that makes the order of loading matter.
import type { Node } from '@babel/types'
import type { SourceModule } from '../app/source/source-module'
import { hasOwn } from '../built-ins'
import { findBlocks } from '../sfc/blocks'
import { isCall, isFunction, lastNameOf, memberOf } from '../syntax/nodes'
import { forEachChild, withoutTypes } from '../syntax/parse'

export interface Effects {
  /** It changes something that is not its own. */
  changes?: boolean
  /** It sets a global variable, or may: it is imported only for its effects. */
  changesGlobals?: boolean
  /** It uses a global variable, or something that it imports. */
  reads?: boolean
  /** Set where it has styles: the classes, ids and elements that its unscoped ones select. */
  selectors?: string[]
}

export const STYLESHEET = /\.(?:css|s[ac]ss|less|styl(?:us)?|p(?:ost)?css)(?:\?|$)/
/** Calls whose results do not depend on when they run. */
const TIMELESS = /^(?:require|defineComponent|defineAsyncComponent|map(?:State|Getters|Actions|Mutations))$/
/** Statements that no module relies on as it loads. */
const HARMLESS =
  /^(?:[\w$.]+\.(?:use\(Vuex\)|config\.|(?:component|directive|filter)\()|console\.|(?:module\.)?exports\b|require\()/

function rootOf(node: Node): Node {
  const inner = isCall(node) || node.type === 'NewExpression' ? node.callee : memberOf(node)?.object
  return inner ? rootOf(withoutTypes(inner)) : node
}

function isBuiltIn(name: string): boolean {
  if (name === 'globalThis') return false
  return (
    /^(?:require|module|exports|process)$/.test(name) ||
    hasOwn((require('globals') as { builtin: object }).builtin, name)
  )
}

/** The effects of some code, without those of the functions that it only declares. */
export function effectsOf(roots: Node[], { scopes, text }: SourceModule): Effects {
  const effects: Effects = {}
  /** A function of the file's own may do anything. */
  function homeOf(expression: Node): 'global' | 'elsewhere' | 'own' {
    const root = rootOf(expression)
    if (root.type !== 'Identifier') return isFunction(root) ? 'elsewhere' : 'own'
    const binding = scopes.bindingOf(root)
    if (!binding) return isBuiltIn(root.name) ? 'own' : 'global'
    const isCalled = isCall(expression) && expression.callee === root
    const isRequired = /\brequire\(/.test(
      binding.owner.type === 'VariableDeclarator' ? text.slice(binding.owner.start!, binding.owner.end!) : '',
    )
    return isCalled || isRequired || binding.position !== undefined || binding.owner.type === 'ImportDeclaration'
      ? 'elsewhere'
      : 'own'
  }

  function search(node: Node): void {
    if (isFunction(node) || node.type === 'ImportDeclaration') return
    if (node.type === 'ExpressionStatement' && !HARMLESS.test(text.slice(node.start!, node.end!))) {
      const { expression } = node
      const home = homeOf(expression.type === 'AssignmentExpression' ? expression.left : expression)
      effects.changes ||= home !== 'own'
      effects.changesGlobals ||= home === 'global' && expression.type === 'AssignmentExpression'
    }
    const isUse =
      memberOf(node) || node.type === 'NewExpression' || (isCall(node) && !TIMELESS.test(lastNameOf(node.callee)))
    effects.reads ||= isUse
      ? !TIMELESS.test(lastNameOf(rootOf(node))) && homeOf(node) !== 'own'
      : node.type === 'Identifier' && homeOf(node) === 'global'
    const { key, property, computed } = node as { key?: Node; property?: Node; computed?: boolean }
    forEachChild(
      node,
      (child) =>
        (computed || (child !== key && child !== property)) &&
        !/^TS.*(?:Type|Declaration)/.test(child.type) &&
        search(child),
    )
  }
  roots.forEach(search)
  return effects
}

export function selectorsOf({ file, text }: SourceModule): string[] | undefined {
  const blocks = file.endsWith('.vue') ? findBlocks(text) : []
  const styles = blocks.filter(
    ({ tag, attributes, start, end }) => tag === 'style' && (attributes.has('src') || text.slice(start, end).trim()),
  )
  const unscoped = styles.filter(({ attributes }) => !attributes.has('scoped') && !attributes.has('module'))
  // What is left without the declarations is the selectors, in any of the style languages.
  const rest = unscoped.map(({ start, end }) => text.slice(start, end).replace(/[\w-]+\s*:[^;{}\n]*(?=[;}\n])/g, ''))
  return styles.length ? (rest.join(' ').match(/[.#]?[a-z][\w-]*/gi) ?? []) : undefined
}
