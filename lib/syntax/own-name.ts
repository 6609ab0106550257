// Reads a component's `name` from its script, where the script leaves no doubt of it.
import type { Node, ObjectExpression, Program } from '@babel/types'
import { findLast } from '../built-ins'
import { defaultExportOf, optionsIn, valueOf } from './default-export'
import { propertyOf, textOf } from './literals'
import { encloses, isCall, isClass, isFunction, lastNameOf, memberOf, valueOfProperty } from './nodes'
import { childrenOf, keyOf, withoutTypes } from './parse'
import { declaredBy } from './scopes'

export interface OwnName {
  /** The `name` that the component declares as a literal. */
  declared?: string
  /** Set for a class component: the name of the class, which a minifier would change. Empty if it has none. */
  className?: string
  /** The component may have a `name` that only running it would show. */
  isUnreadable?: boolean
}

export const UNREADABLE: OwnName = { isUnreadable: true }
/** Those of vue-class-component, which take a component's options. */
const DECORATOR = /^(?:Component|Options)$/

function nameInOptions({ properties }: ObjectExpression, program: Program): OwnName | undefined {
  // A spread or a computed key after the name may replace it.
  const last = findLast(properties, (each) => (keyOf(each) ?? 'name') === 'name')
  if (!last) return undefined
  const declared = keyOf(last) && textOf(valueOf(valueOfProperty(last), program))
  return declared === undefined ? UNREADABLE : declared ? { declared } : undefined
}

/** Whether the top level of the script may give this variable's component a name: by assignment, or in a call. */
function isAltered(component: Node, program: Program): boolean {
  const isIt = (node: Node | undefined): boolean => node?.type === 'Identifier' && valueOf(node, program) === component
  function alters(node: Node): boolean {
    if (isFunction(node)) return false
    const isPassed = isCall(node) && node.arguments.map(withoutTypes).some(isIt)
    if (isPassed && !optionsIn(node, program) && !DECORATOR.test(lastNameOf(node.callee))) return true
    const assigned = node.type === 'AssignmentExpression' ? memberOf(node.left) : undefined
    return (isIt(assigned?.object) && (assigned!.key ?? 'name') === 'name') || childrenOf(node).some(alters)
  }
  return alters(program)
}

function nameIn(component: Node, program: Program): OwnName | undefined {
  // The names of these are the language's, or Vue's own.
  if (isFunction(component) || isClass(component)) return undefined
  if (isCall(component) && lastNameOf(component.callee) === 'defineAsyncComponent') return undefined
  const options = optionsIn(component, program)
  if (!options || [component, options].some((each) => isAltered(each, program))) return UNREADABLE
  return options.type === 'ObjectExpression' ? nameInOptions(options, program) : undefined
}

export function defineOptionsCall({ body }: Program): Node | undefined {
  return body
    .map((statement) => (statement.type === 'ExpressionStatement' ? statement.expression : undefined))
    .find(
      (call) =>
        call?.type === 'CallExpression' && call.callee.type === 'Identifier' && call.callee.name === 'defineOptions',
    )
}

function descendants(node: Node): Node[] {
  return [node, ...(node.type === 'ClassBody' ? [] : childrenOf(node).flatMap(descendants))]
}

/** For a class that a decorator turns into a component: the class, and the code that applies the decorator. */
function decoratedClass(program: Program): { id?: string; applied: Node[] } | undefined {
  const exported = defaultExportOf(program)
  const name = exported?.type === 'Identifier' ? exported.name : undefined
  // Compiled, it is `let A = class A {}; A = decorate([Component], A)`.
  const isAbout = (statement: Node): boolean =>
    declaredBy(statement).includes(name!) ||
    (statement.type === 'ExpressionStatement' && descendants(statement).some((node) => isAssignmentTo(node, name!)))
  const nodes = (name ? program.body.filter(isAbout) : exported ? [exported] : []).flatMap(descendants)
  const found = nodes.find((node) => node.type === 'ClassDeclaration' || node.type === 'ClassExpression')
  const isDecorated =
    found?.decorators?.length ||
    nodes.some((node) => node.type === 'CallExpression' && !encloses(found?.superClass, node))
  return found && isDecorated
    ? { id: found.id?.name ?? name, applied: nodes.filter((node) => !encloses(found.superClass, node)) }
    : undefined
}

function isAssignmentTo(node: Node, name: string): boolean {
  return node.type === 'AssignmentExpression' && node.left.type === 'Identifier' && node.left.name === name
}

function ownNameIn(program: Program): OwnName | undefined {
  const decorated = decoratedClass(program)
  if (!decorated) {
    const component = defineOptionsCall(program) ?? defaultExportOf(program)
    return component && nameIn(component, program)
  }
  const decorator = decorated.applied.filter(isCall).find(({ callee }) => DECORATOR.test(lastNameOf(callee)))
  const options = decorator?.arguments
    .map((given) => valueOf(given, program))
    .find((given) => propertyOf(given, 'name'))
  // Another decorator's `name` may be anything.
  const mayBeNamed = decorated.applied.some((node) => keyOf(node) === 'name' && !encloses(decorator, node))
  const own = options ? nameIn(options, program) : mayBeNamed ? UNREADABLE : undefined
  return { ...own, className: own ? '' : (decorated.id ?? '') }
}

/** A name from `defineOptions` in `<script setup>` replaces that of the other script. */
export function ownNameOf(programs: Program[]): OwnName | undefined {
  const setupFirst = [...programs].sort((a, b) => Number(!defineOptionsCall(a)) - Number(!defineOptionsCall(b)))
  return setupFirst.map(ownNameIn).find(Boolean)
}
