import type { Code } from '../source/located-code'
import { fileOfComponent } from '../source/component-file'
import type { Values } from '../source/expression-values'
import { keyOf } from '../../syntax/parse'

/** The files of a record's components, by the name of the view. */
export function viewsOf(record: Code, values: Values): Record<string, string> {
  const [single] = values.property(record, 'component') ?? []
  if (single) return { default: fileOfComponent(single, values) }
  const [named] = (values.property(record, 'components') ?? []).flatMap((each) => values.of(each))
  const keys = named?.node.type === 'ObjectExpression' ? named.node.properties.flatMap((each) => keyOf(each) ?? []) : []
  return Object.fromEntries(
    keys.flatMap((key) => (values.property(named, key) ?? []).map((each) => [key, fileOfComponent(each, values)])),
  )
}
