import type { Node, Program } from '@babel/types'
import type { Extract } from '../scan/read-file'
import { findLast } from '../built-ins'
import { defaultExportOf, optionsIn, valueOf } from '../syntax/default-export'
import { textOf } from '../syntax/literals'
import { encloses, valueOfProperty } from '../syntax/nodes'
import { childrenOf, keyOf, programsOf } from '../syntax/parse'
import { declaredBy } from '../syntax/scopes'

export interface OwnName {
  /** The `name` that the component declares as a literal. */
  declared?: string
  /** Set for a class component: the name of the class, which a minifier would change. Empty if it has none. */
  className?: string
  /** The component may have a `name` that only running it would show. */
  isUnreadable?: boolean
}

const UNREADABLE: OwnName = { isUnreadable: true }

/** `component` is its options, or a call that takes them. */
function nameIn(component: Node, program: Program): OwnName | undefined {
  if (/Function|Class/.test(component.type)) return undefined
  const options = optionsIn(component)
  if (!options) return UNREADABLE
  const property = findLast(options.properties, (each) => keyOf(each) === 'name')
  if (!property) return options.properties.some(({ type }) => type === 'SpreadElement') ? UNREADABLE : undefined
  const declared = textOf(valueOf(valueOfProperty(property), program))
  return declared === undefined ? UNREADABLE : declared ? { declared } : undefined
}

function defineOptionsCall({ body }: Program): Node | undefined {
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

export function ownNameIn(program: Program): OwnName | undefined {
  const decorated = decoratedClass(program)
  if (!decorated) {
    const component = defineOptionsCall(program) ?? defaultExportOf(program)
    return component && nameIn(component, program)
  }
  const options = decorated.applied.find(
    (node) => node.type === 'ObjectExpression' && node.properties.some((property) => keyOf(property) === 'name'),
  )
  const own = options && nameIn(options, program)
  return { ...own, className: own ? '' : (decorated.id ?? '') }
}

/** A `name` key, a spread, a class, or an export that is no plain options. */
const MAY_HAVE_NAME =
  /\bname['"]?\s*[:,}]|\.\.\.|\bclass\s+(?:[\w$]+\s+)?extends\b|\bexport\s*\{|\bexport\s+default\s+(?![{\s]|defineComponent\(\s*\{)/
const HAS_CODE_ELSEWHERE = /<script\s[^>]*\bsrc\s*=|^\s*module\.exports\s*=/m

const NAME_FIRST = /(?:^|<script[^>]*>)\s*export default (?:defineComponent\()?\{\s*name: (['"])([\w.-]+)\1\s*[,}]/m

/** Most components start with their name. Parsing 300 of them would be a tenth of a start with `lazyCompilation`. */
function leadingName(text: string): string | undefined {
  const found = NAME_FIRST.exec(text)
  if (!found || text.split(/export default|defineOptions/).length > 2) return undefined
  const before = text.slice(0, found.index)
  const isOpen = (start: string, end: string): boolean => before.lastIndexOf(start) > before.lastIndexOf(end)
  return isOpen('/*', '*/') || isOpen('<!--', '-->') || isOpen('<template', '</template') ? undefined : found[2]
}

export const extractOwnName: Extract<OwnName | undefined> = ({ text }, file) => {
  const declared = leadingName(text)
  if (declared) return { declared }
  const own = MAY_HAVE_NAME.test(text) ? programsOf(text, file)?.map(ownNameIn).filter(Boolean) : undefined
  return (
    own?.find((each) => !each!.isUnreadable) ?? own?.[0] ?? (HAS_CODE_ELSEWHERE.test(text) ? UNREADABLE : undefined)
  )
}
