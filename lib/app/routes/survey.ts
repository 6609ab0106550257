// Collects, in one pass over a file, its imports and the code in it that has to do with routes.
import type { CallExpression, NewExpression, Node, ObjectExpression } from '@babel/types'
import type { Code } from '../source/located-code'
import { requestsOf, requestsOfBlocks, type Request } from '../source/module-requests'
import type { SourceModule } from '../source/source-module'
import { propertyOf, textOf } from '../../syntax/literals'
import { isCall, isFunction, lastNameOf, memberOf } from '../../syntax/nodes'
import { forEachChild, keyOf } from '../../syntax/parse'
import { VIEW_KEY } from '../../lazy/route-components'

export interface Survey {
  requests: Request[]
  /** The calls that may make a router. */
  routers: Code[]
  /** The calls that give a running router more routes. */
  additions: Code[]
  /** The outermost objects that look like records, each with whether it or its list has a real component. */
  records: Map<Node, boolean>
  /** Whether it makes a Vuex store. */
  isStore: boolean
  /** Set where it gives a `component` to an object that it did not write: whether that code seems to deal with routes. */
  givesComponents?: 'to routes' | 'to other data'
  /** The names of its own functions that are called like a router's, such as `addRoutes`. */
  ownAdders: string[]
  /** Where it gives such a record another path or name. */
  rewrites: (Code & { key: string })[]
}

const MAKES_ROUTER = /^_?(?:create\w*Router|\w*Router)$/
const ADDS_ROUTES = /^(?:addRoutes?|replaceRoutes|routesFromItems|addPageResolver)$/
/** Form builders and dialogs set a `component` too, and use none of these words. */
const ROUTING_WORDS = /(?<!\$)rout|menu|permission|\b(?:views?|pages?)\//i

/**
 * Returns the `router.addRoute` in an argument such as that of `list.forEach(router.addRoute)`, with or without
 * `.bind`.
 */
export function adderIn(argument: Node | undefined): Node | undefined {
  const isBound = argument && isCall(argument) && lastNameOf(argument.callee) === 'bind'
  const method = isBound ? memberOf(argument.callee)?.object : argument
  return method && /^addRoutes?$/.test(lastNameOf(method)) ? method : undefined
}

/** In data from a server or a mock, a component is a name. */
const isComponent = (node: Node): boolean => !/Literal$/.test(node.type)

function viewIn(node: ObjectExpression): Node | undefined {
  const view = node.properties.find((each) => VIEW_KEY.test(keyOf(each) ?? ''))
  return view?.type === 'ObjectProperty' ? view.value : view
}

function hasComponent(node: Node | null): boolean {
  if (node?.type !== 'ObjectExpression' || !propertyOf(node, 'path')) return false
  const [view, children] = [viewIn(node), propertyOf(node, 'children')]
  return view ? isComponent(view) : children?.type === 'ArrayExpression' && children.elements.some(hasComponent)
}

/** Links and menu items have a `path` too. */
function mayBeRecord(node: ObjectExpression): boolean {
  if (!propertyOf(node, 'path')) return false
  const view = viewIn(node)
  return view
    ? isComponent(view)
    : node.properties.some((each) => /^(?:children|redirect|beforeEnter)$/.test(keyOf(each) ?? ''))
}

/** The name of the function or method that a node declares. */
function functionNameOf(node: Node): string | undefined {
  const { id, key, init, value } = node as Partial<Record<'id' | 'key' | 'init' | 'value', Node>>
  const name = id ?? key
  return name && isFunction(init ?? value ?? node) ? lastNameOf(name) : undefined
}

export function surveyOf(module: SourceModule): Survey {
  const survey: Survey = {
    requests: requestsOfBlocks(module),
    routers: [],
    additions: [],
    records: new Map(),
    isStore: false,
    ownAdders: [],
    rewrites: [],
  }

  /** The outermost function that the search is in. */
  let outer: Node | undefined

  function noteGivenComponent(): void {
    const { file, text } = module
    const code = outer ? text.slice(text.lastIndexOf('\n', outer.start!) + 1, outer.end!) : text
    const isRouting = ROUTING_WORDS.test(code) || ROUTING_WORDS.test(file.split('/').slice(-2).join(' '))
    survey.givesComponents = isRouting ? 'to routes' : (survey.givesComponents ?? 'to other data')
  }

  function noteCall(node: CallExpression | NewExpression): void {
    const name = lastNameOf(node.callee)
    if (!node.arguments.length) return
    if (ADDS_ROUTES.test(name) || adderIn(node.arguments[0])) survey.additions.push({ node, module })
    else if (MAKES_ROUTER.test(name) && (node.type === 'NewExpression' || name.includes('create')))
      survey.routers.push({ node, module })
    else if (name === 'Store' || name === 'createStore') survey.isStore = true
    else if (name === 'assign' && node.arguments.some((each) => propertyOf(each, 'component'))) noteGivenComponent()
  }

  function noteChange(key: string | undefined, value: Node, node: Node): void {
    if (key === 'component' && isComponent(value)) noteGivenComponent()
    else if (/^(?:path|alias|name)$/.test(key ?? '') && textOf(value) === undefined)
      survey.rewrites.push({ node, module, key: key! })
  }

  function search(node: Node, isInRecord: boolean, isInTable = false): void {
    for (const each of requestsOf(node))
      survey.requests.push(typeof each === 'string' ? each : { ...each, line: module.lineOf(node.start!) })
    if (isCall(node) || node.type === 'NewExpression') {
      noteCall(node)
      // Its argument is read with the page.
      isInRecord ||= lastNameOf(node.callee) === 'definePage'
    } else if (node.type === 'AssignmentExpression') {
      const member = memberOf(node.left)
      if (member && member.object.type !== 'ThisExpression') noteChange(member.key, node.right, node)
    } else if (node.type === 'ObjectExpression' && !isInRecord) {
      isInRecord = isInTable ? !!propertyOf(node, 'path') : mayBeRecord(node)
      if (isInRecord) survey.records.set(node, isInTable || hasComponent(node))
      else if (node.properties.some(({ type }) => type === 'SpreadElement'))
        for (const each of node.properties)
          if (each.type === 'ObjectProperty') noteChange(keyOf(each), each.value, node)
    }
    const isTable = node.type === 'ArrayExpression' && node.elements.some(hasComponent)
    const ownName = functionNameOf(node)
    if (ownName && ADDS_ROUTES.test(ownName)) survey.ownAdders.push(ownName)
    if (isFunction(node)) outer ??= node
    forEachChild(node, (child) => search(child, isInRecord, isTable))
    if (outer === node) outer = undefined
  }

  for (const program of module.programs) search(program, false)
  return survey
}
