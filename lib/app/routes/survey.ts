// One look at a file: what it imports, and the places in it that have to do with routes.
import type { CallExpression, NewExpression, Node, ObjectExpression } from '@babel/types'
import { requestsOf } from '../source/app-modules'
import type { Code } from '../source/located-code'
import type { SourceModule } from '../source/source-module'
import type { FolderRequest } from '../../lazy/call-forms'
import { propertyOf, textOf } from '../../syntax/literals'
import { isCall, lastNameOf, memberOf } from '../../syntax/nodes'
import { forEachChild, keyOf } from '../../syntax/parse'
import { VIEW_KEY } from '../../lazy/route-components'

export interface Survey {
  requests: (string | FolderRequest)[]
  /** The calls that may make a router. */
  routers: Code[]
  /** The calls that give a running router more routes. */
  additions: Code[]
  /** The outermost objects that look like records, each with whether it or its list has a real component. */
  records: Map<Node, boolean>
  /** Whether it makes a Vuex store. */
  isStore: boolean
  /** Whether it gives a component to a record that it did not write. */
  givesComponents: boolean
  /** Where it gives such a record another path or name. */
  rewrites: (Code & { key: string })[]
}

const MAKES_ROUTER = /^_?(?:create\w*Router|\w*Router)$/
const ADDS_ROUTES = /^(?:addRoutes?|replaceRoutes|routesFromItems|addPageResolver)$/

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

export function surveyOf(module: SourceModule): Survey {
  const survey: Survey = {
    requests: [],
    routers: [],
    additions: [],
    records: new Map(),
    isStore: false,
    givesComponents: false,
    rewrites: [],
  }

  function noteCall(node: CallExpression | NewExpression): void {
    const name = lastNameOf(node.callee)
    if (!node.arguments.length) return
    if (ADDS_ROUTES.test(name)) survey.additions.push({ node, module })
    else if (MAKES_ROUTER.test(name) && (node.type === 'NewExpression' || name.includes('create')))
      survey.routers.push({ node, module })
    else if (name === 'Store' || name === 'createStore') survey.isStore = true
    else if (name === 'assign' && node.arguments.some((each) => propertyOf(each, 'component')))
      survey.givesComponents = true
  }

  function noteChange(key: string | undefined, value: Node, node: Node): void {
    if (VIEW_KEY.test(key ?? '')) survey.givesComponents ||= isComponent(value) && key === 'component'
    else if (/^(?:path|alias|name)$/.test(key ?? '') && textOf(value) === undefined)
      survey.rewrites.push({ node, module, key: key! })
  }

  function search(node: Node, isInRecord: boolean, isInTable = false): void {
    survey.requests.push(...requestsOf(node))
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
    forEachChild(node, (child) => search(child, isInRecord, isTable))
  }

  for (const program of module.programs) search(program, false)
  return survey
}
