// Tells the calls that navigate from those of arrays and strings with the same names.
import type { CallExpression, Identifier, Node } from '@babel/types'
import { at, type Code } from '../../app/source/located-code'
import type { Values } from '../../app/source/expression-values'
import { propertyOf } from '../../syntax/literals'
import { isCall, lastNameOf, memberOf } from '../../syntax/nodes'
import { withoutTypes } from '../../syntax/parse'

export const NAVIGATES = /^(?:push|replace|resolve)$/
const MAKES_ROUTER = /^(?:useRouter|createRouter|(?:Vue)?Router)$/
const ROUTER_NAME = /^(?:app)?router$/i
/** A path, or one that starts with an alias. */
const OWN_MODULE = /^(?:\.|[@~#]\/|[~#]\w*|src\/|router$)/
const ROUTER_PACKAGE = /^(?:vue-router|vue2-helpers|nuxt|@nuxtjs\/composition-api)(?:\/|$)/

function makesRouter(code: Code, values: Values): boolean {
  const { node } = code
  if (!isCall(node) && node.type !== 'NewExpression') return false
  return values.of(at(code, node.callee)).every(({ imported }) => {
    const isForeign = imported && !ROUTER_PACKAGE.test(imported.request) && !OWN_MODULE.test(imported.request)
    return !isForeign && MAKES_ROUTER.test(lastNameOf(node.callee))
  })
}

function isRouterValue(code: Code, values: Values): boolean {
  const { node, imported, module } = code
  const name = lastNameOf(node)
  if (imported) return OWN_MODULE.test(imported.request) && ROUTER_NAME.test(name)
  if (name === '$router' || makesRouter(code, values)) return true
  if (node.type !== 'Identifier')
    return (
      name === 'router' &&
      /^(?:ThisExpression|app)$/.test(lastNameOf(memberOf(node)!.object) || memberOf(node)!.object.type)
    )
  // A parameter, a global, or a part of what a call gave.
  const binding = module.scopes.bindingOf(node)
  return /^\$?router$/.test(binding?.keys[binding.keys.length - 1] ?? name)
}

function isRouter(code: Code, values: Values): boolean {
  const node = withoutTypes(code.node)
  if (lastNameOf(node) === '$router') return true
  const owner = node.type === 'Identifier' ? code.module.scopes.bindingOf(node)?.owner : undefined
  // The app's own module may make it in any way.
  if (owner?.type === 'ImportDeclaration' && ROUTER_NAME.test(lastNameOf(node)) && OWN_MODULE.test(owner.source.value))
    return values.of(code).every((value) => !/^ArrayExpression$|Literal$/.test(value.node.type))
  return values.of(code).some((value) => isRouterValue(value, values))
}

/** Whether the variable holds a router's `push`, `replace` or `resolve`. */
function isRouterMethod(code: Code, identifier: Identifier, values: Values): boolean {
  const { owner, keys = [] } = code.module.scopes.bindingOf(identifier) ?? {}
  if (owner?.type !== 'VariableDeclarator' || !owner.init) return false
  const method = keys.length ? { object: owner.init, key: keys[keys.length - 1] } : memberOf(owner.init)
  if (!NAVIGATES.test(method?.key ?? '')) return false
  return keys.length > 1 ? /^\$?router$/.test(keys[keys.length - 2] ?? '') : isRouter(at(code, method!.object), values)
}

/** Nuxt's functions, which come from no import or from its own, and from the context that it hands to a function. */
function isNuxtCall(
  code: Code,
  { callee, arguments: [, options] }: CallExpression,
  isContext: (owner: Node) => boolean,
): boolean {
  const member = memberOf(callee)
  const root = member?.object ?? callee
  if (root.type !== 'Identifier') return false
  const { owner, keys = [], position } = code.module.scopes.bindingOf(root) ?? {}
  if (member) return member.key === 'redirect' && position === 0 && !keys.length && isContext(owner!)
  if (root.name === 'navigateTo') {
    const isNuxts = !owner || (owner.type === 'ImportDeclaration' && /^(?:#|nuxt)/.test(owner.source.value))
    return isNuxts && !propertyOf(options, 'external')
  }
  if (keys.join() !== 'redirect') return false
  const source = owner?.type === 'VariableDeclarator' && owner.init
  return source
    ? /^(?:ctx|context|useContext)$/.test(lastNameOf(isCall(source) ? source.callee : source))
    : position === 0
}

/**
 * Returns the location argument of a call that navigates. `isContext` tells whether a function receives Nuxt's context.
 */
export function destinationOf(code: Code, values: Values, isContext: (owner: Node) => boolean): Node | undefined {
  const node = code.node as CallExpression
  const [first, second] = node.arguments
  const member = memberOf(node.callee)
  // With a second location it starts from there, and with `matched` the app asks whether there is such a page.
  const isQuestion = (): boolean => !!second || /^[^}]*\bmatched\b/.test(code.module.text.slice(node.end!))
  if (lastNameOf(node.callee) === 'resolve' && isQuestion()) return undefined
  if (member && NAVIGATES.test(member.key ?? '')) {
    // A string's `replace` has a text to put in.
    const isText = second && /Literal$/.test(second.type) && second.type !== 'NullLiteral'
    return !isText && isRouter(at(code, member.object), values) ? first : undefined
  }
  if (node.callee.type === 'Identifier' && isRouterMethod(code, node.callee, values)) return first
  if (!isNuxtCall(code, node, isContext)) return undefined
  return first?.type === 'NumericLiteral' ? second : first
}
