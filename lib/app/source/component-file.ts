// Which file an expression for a component loads.
import { nodesIn } from '../../syntax/parse'
import { at, type Code, type Reader } from './located-code'
import { loadedBy } from './module-requests'
import { textsOf } from './texts'

function firstLoadedIn(code: Code, values: Reader): string | undefined {
  const { node, module, imported } = code
  if (imported) return imported.file ?? imported.request
  const requests = node.type === 'ObjectExpression' ? [] : nodesIn(node).flatMap(loadedBy)
  if (!requests.length) return undefined
  const [texts] = textsOf(at(code, requests[0]), values)
  return (texts.length === 1 && values.modules.resolve(texts[0], module.file)) || texts.join('*')
}

/**
 * The file that a component comes from. For a package's, it is the request, with a `*` for each computed part.
 * A component that is written in place has the file that it stands in.
 */
export function fileOfComponent(component: Code, values: Reader): string {
  const [code] = values.of(component)
  if (code.imported) return firstLoadedIn(code, values)!
  // A helper that is given the view, as in `withSpinner(() => import('./Home.vue'))`, may load other files of its own.
  const [given = []] = [...(code.given ?? [])]
    .filter(([helper]) => !component.given?.has(helper))
    .map(([, each]) => each)
  const wrapped = given
    .flatMap((each) => values.of(each))
    .filter(({ imported }) => !imported || imported.file?.endsWith('.vue'))
  return [...wrapped, code].map((each) => firstLoadedIn(each, values)).find(Boolean) ?? code.module.file
}
