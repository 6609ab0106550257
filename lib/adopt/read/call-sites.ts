// Finds the `.component()`, `.directive()` and `.filter()` calls of a file, and what each registers.
import type { CallExpression, Node } from '@babel/types'
import { ITERATES } from '../../app/source/lists'
import { at, type Code, type Reader } from '../../app/source/located-code'
import { loadedBy } from '../../app/source/module-requests'
import type { SourceModule } from '../../app/source/source-module'
import { textsOf } from '../../app/source/texts'
import { isVue, makesApp } from '../../app/source/vue-app'
import { findLastIndex } from '../../built-ins'
import { reasons } from '../../diagnostics/reasons-to-stay'
import type { Registrable } from '../../options/marker-kinds'
import { CONDITION, encloses, isCall, isFunction, lastNameOf, memberOf } from '../../syntax/nodes'
import { childrenOf, forEachChild, walk, withoutTypes } from '../../syntax/parse'
import { freeVariables, type Use } from '../../syntax/scopes'
import { addTo } from '../../maps'
import { chainOf, methodOf } from './chains'
import { Sandbox } from './sandbox'
import { obstacleIn, type Site } from './site'

export const MAY_CALL = /\.\s*(?:component|directive)\s*\(|(?:vue|app)\w*\s*\.\s*filter\s*\(/i

/** A call, with the nodes around it from the outside in. */
interface Call extends Code {
  node: CallExpression
  path: Node[]
}

const receiverOf = ({ callee }: CallExpression): Node => memberOf(callee)!.object

/** With one argument, these methods look a name up. */
const takesPair = ({ arguments: given }: CallExpression): boolean =>
  given.length === 2 || given[0]?.type === 'SpreadElement'

function callsIn(module: SourceModule, values: Reader): Call[] {
  const calls: Call[] = []
  function search(node: Node, path: Node[]): void {
    const inner = [...path, node]
    forEachChild(node, (child) => search(child, inner))
    if (!isCall(node) || !takesPair(node) || !/^(?:component|directive|filter)$/.test(methodOf(node))) return
    const receiver = receiverOf(node)
    // A plugin that is a function may call its parameter anything.
    const isParameter = receiver.type === 'Identifier' && module.scopes.bindingOf(receiver)?.position === 0
    if ((isParameter && methodOf(node) !== 'filter') || isVue({ node: receiver, module }, values))
      calls.push({ node, module, path })
  }
  for (const program of MAY_CALL.test(module.text) ? module.programs : []) search(program, [])
  return calls
}

/** The body of the innermost function that is no loop's callback, or else the program, and its statement. */
function surroundingsOf({ path, node }: Call): { holder: Node; statement: Node; isLoop: boolean; outside: Node[] } {
  const isCallback = (at: number): boolean => isCall(path[at - 1]) && isLoopCall(path[at - 1] as CallExpression)
  const start = findLastIndex(path, (each, at) => isFunction(each) && !isCallback(at)) + 1
  const [holder, statement = node] = path.slice(start)
  const loop = path.findIndex((each, at) => at > start && (isFunction(each) || /^For\w*Statement$/.test(each.type)))
  return { holder: holder ?? node, statement, isLoop: loop >= 0, outside: loop < 0 ? path : path.slice(0, loop) }
}

const isLoopCall = ({ callee }: CallExpression): boolean =>
  ITERATES.test(lastNameOf(callee)) || lastNameOf(callee) === 'each'

/** What a marker would call the method on. `createApp(…)` gets a variable. */
function targetOf({ node, module }: Call, statement: Node, isLoop: boolean): string | undefined {
  const { root, variable } = isLoop ? { root: receiverOf(node), variable: undefined } : chainOf(statement)
  if (makesApp(root)) {
    const names = new Set<string>()
    for (const program of module.programs) walk(program, (each) => each.type === 'Identifier' && names.add(each.name))
    return isLoop ? undefined : (variable ?? ['app', 'vueApp'].find((name) => !names.has(name)))
  }
  const { start, end } = withoutTypes(root)
  return /^[\w$]+(?:\.[\w$]+)*$/.exec(module.text.slice(start!, end!))?.[0]
}

function isInPlace({ node, module, imported }: Code, file: string): boolean {
  let loads = false
  walk(node, (each) => (loads ||= loadedBy(each).length > 0))
  return !imported && module.file === file && (node.type === 'ObjectExpression' || (isFunction(node) && !loads))
}

/** If a loop goes over a literal with one item for each registration, its items can go one by one. */
function itemsOfLoop(site: Site): Site[] | undefined {
  const { module, statement, registrations } = site
  const literals: Node[] = []
  const note = (node: Node): unknown => /^(?:Array|Object)Expression$/.test(node.type) && literals.push(node)
  walk(statement, note)
  for (const { identifier } of freeVariables(statement)) {
    const { owner } = module.scopes.bindingOf(identifier) ?? {}
    const isLoopsOwn = (use: Use): boolean => encloses(statement, use.identifier) || encloses(owner, use.identifier)
    // Other code may need the whole list.
    const isShared = module.exports.has(identifier.name) || !module.scopes.usesOf(identifier).every(isLoopsOwn)
    if (owner?.type === 'VariableDeclarator' && !isShared) walk(owner, note)
  }
  const literal = literals.find((each) => childrenOf(each).length === registrations.length)
  return (
    literal &&
    childrenOf(literal).map((node, at) => {
      const own = [registrations[at]]
      return { ...site, form: 'item', node, literal, registrations: own, reason: obstacleIn(own) }
    })
  )
}

const isLoopStatement = (statement: Node): boolean =>
  statement.type === 'ExpressionStatement' ? isCall(statement.expression) : /^For\w*Statement$/.test(statement.type)

function isCallStatement(statement: Node, call: CallExpression, vue: number): boolean {
  const { links } = chainOf(statement)
  if (vue > 2) return links.includes(call)
  // On Vue 2, these methods return what they have registered, so nothing may use that.
  const isLast = statement.type === 'ExpressionStatement' && statement.expression === call
  return isLast && links.every((link) => link === call || /^(?:use|mixin)$/.test(methodOf(link)))
}

function sitesOf(calls: Call[], values: Reader, vue: number): Site[] {
  const [call] = calls
  const { module, node } = call
  const { holder, statement, isLoop, outside } = surroundingsOf(call)
  const [type, target] = [methodOf(node) as Registrable, targetOf(call, statement, isLoop)]
  const sandbox = new Sandbox(values, type, vue, isLoop ? calls.map((each) => each.node.callee) : [])
  const [name, value = name] = node.arguments.map((each) => at(call, withoutTypes(each)))
  const fault =
    !isLoop && values.of(value).every((each) => isInPlace(each, module.file))
      ? reasons.inPlace
      : sandbox.read(() => {
          if (isLoop) sandbox.run(module, [statement], ([code]) => code)
          else sandbox.register(sandbox.valueOf(name), sandbox.valueOf(value))
        })
  const written = textsOf(name, values).map((texts) => ({ name: texts.length === 1 ? texts[0] : undefined }))

  const isStatement = isLoop ? isLoopStatement(statement) : isCallStatement(statement, node, vue)
  const isMixed = calls.some((each) => methodOf(each.node) !== type || targetOf(each, statement, isLoop) !== target)
  const obstacle =
    (outside.some((each) => CONDITION.test(each.type)) && reasons.conditional) ||
    ((!isStatement || !target || !/^(?:Program|BlockStatement)$/.test(holder.type)) && reasons.resultIsUsed) ||
    (isMixed && reasons.mixedLoop)
  const registrations = fault ? written : sandbox.registrations
  const site: Site = {
    ...{ type, module, holder, statement, target, registrations, trace: sandbox.trace },
    form: isLoop ? 'loop' : 'call',
    node: isLoop && !obstacle ? statement : node,
    reason: (obstacle === reasons.conditional && obstacle) || fault || obstacle || obstacleIn(registrations),
  }
  return (isLoop && !fault && !obstacle && registrations.length > 0 && itemsOfLoop(site)) || [site]
}

export function callSitesOf(module: SourceModule, values: Reader, vue: number): Site[] {
  const byPiece = new Map<Node, Call[]>()
  for (const call of callsIn(module, values)) {
    const { statement, isLoop } = surroundingsOf(call)
    addTo(byPiece, isLoop ? statement : call.node, call)
  }
  return [...byPiece.values()].flatMap((calls) => sitesOf(calls, values, vue))
}
