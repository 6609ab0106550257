import { at, type Code } from '../source/located-code'
import { textsOf } from '../source/texts'
import type { Values } from '../source/expression-values'
import { findLazyCalls } from '../../lazy/call-forms'
import { keyOf } from '../../syntax/parse'

/** The file that a record's component comes from. One that is written in place has the file that it stands in. */
function fileOf(component: Code, values: Values): string {
  const [code] = values.of(component)
  const { node, module, imported } = code
  if (imported) return imported.file ?? imported.request
  const [first] = node.type === 'ObjectExpression' ? [] : findLazyCalls(node, module.text)
  if (!first) return module.file
  const { target, node: written } = first.requests[0]
  // The name may be an argument of a helper.
  const [texts] = typeof target === 'string' ? [[target]] : textsOf(at(code, written), values)
  return (texts.length === 1 && values.modules.resolver.resolve(texts[0], module.file)) || texts.join('*')
}

export function viewsOf(record: Code, values: Values): Record<string, string> {
  const [single] = values.property(record, 'component') ?? []
  if (single) return { default: fileOf(single, values) }
  const [named] = (values.property(record, 'components') ?? []).flatMap((each) => values.of(each))
  const keys = named?.node.type === 'ObjectExpression' ? named.node.properties.flatMap((each) => keyOf(each) ?? []) : []
  return Object.fromEntries(
    keys.flatMap((key) => (values.property(named, key) ?? []).map((each) => [key, fileOf(each, values)])),
  )
}
