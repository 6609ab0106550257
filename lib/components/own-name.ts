import type { Node, Program } from '@babel/types'
import type { Extract } from '../scan/read-file'
import { defaultExportOf, optionsIn } from '../syntax/default-export'
import { propertyOf, textOf } from '../syntax/literals'
import { encloses } from '../syntax/nodes'
import { childrenOf, keyOf, programsOf } from '../syntax/parse'
import { declaredBy } from '../syntax/scopes'

const nameIn = (node: Node | undefined): string | undefined => textOf(propertyOf(optionsIn(node), 'name'))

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

export interface OwnName {
  /** The `name` that the component declares as a literal. */
  declared?: string
  /** For a class component that declares none: the name of the class, which a minifier would change. Empty if it has none. */
  className?: string
}

export function ownNameIn(program: Program): OwnName | undefined {
  const decorated = decoratedClass(program)
  if (!decorated) {
    const declared = nameIn(defineOptionsCall(program) ?? defaultExportOf(program))
    return declared ? { declared } : undefined
  }
  const options = decorated.applied.find(
    (node) => node.type === 'ObjectExpression' && node.properties.some((property) => keyOf(property) === 'name'),
  )
  return options ? { declared: nameIn(options) } : { className: decorated.id ?? '' }
}

export const extractOwnName: Extract<OwnName | undefined> = ({ text }, file) => {
  if (!/\bname['"]?\s*:|\bclass\s+(?:[\w$]+\s+)?extends\b/.test(text)) return undefined
  return programsOf(text, file)?.map(ownNameIn).find(Boolean)
}
