import type { Node, Program } from '@babel/types'
import type { Extract } from '../scan/read'
import { defaultExportOf, programsOf } from '../syntax/default-export'
import { keyOf, withoutTypes } from '../syntax/parse'

/** Reads `{ name }`, also as the argument of a call such as `defineComponent` or `Vue.extend`. */
function nameIn(node: Node | undefined): string | undefined {
  const options = node && withoutTypes(node)
  if (options?.type === 'CallExpression') return nameIn(options.arguments.at(-1))
  if (options?.type !== 'ObjectExpression') return undefined
  const property = options.properties.find((candidate) => keyOf(candidate) === 'name')
  const value = property?.type === 'ObjectProperty' ? withoutTypes(property.value) : undefined
  if (value?.type === 'TemplateLiteral' && !value.expressions.length) return value.quasis[0].value.cooked ?? undefined
  return value?.type === 'StringLiteral' ? value.value : undefined
}

function defineOptionsCall({ body }: Program): Node | undefined {
  return body
    .map((statement) => (statement.type === 'ExpressionStatement' ? statement.expression : undefined))
    .find(
      (call) =>
        call?.type === 'CallExpression' && call.callee.type === 'Identifier' && call.callee.name === 'defineOptions',
    )
}

/** The `name` that a component declares as a literal. */
export const extractOwnName: Extract<string | undefined> = ({ text }, file) => {
  if (!/\bname['"]?\s*:/.test(text)) return undefined
  return programsOf(text, file)
    ?.map((program) => nameIn(defineOptionsCall(program) ?? defaultExportOf(program)))
    .find(Boolean)
}
