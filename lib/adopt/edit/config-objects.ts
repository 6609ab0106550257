// Finds the object literals that a config file exports, wherever they are written.
import path from 'node:path'
import type { Node } from '@babel/types'
import { at, type Code, type Reader } from '../../app/source/located-code'
import type { SourceModule } from '../../app/source/source-module'
import { childPath } from '../../paths'
import { listFolder } from '../../scan/listing'
import { readText } from '../../scan/read-file'
import { isCall, isFunction, lastNameOf, memberOf } from '../../syntax/nodes'
import { childrenOf } from '../../syntax/parse'

/** Functions whose result has the rules and plugins of their arguments. */
const KEEPS_CONFIG = /^(?:defineConfig|(?:webpackM|m)erge|smart|wrap|withRegistration)$/

function firstExportOf({ programs }: SourceModule): Node | undefined {
  const values = programs[0].body.flatMap((each) => (each.type === 'ExpressionStatement' ? each.expression : []))
  return values.flatMap((each) =>
    each.type === 'AssignmentExpression' && lastNameOf(each.left) === 'exports' ? each.right : [],
  )[0]
}

/** Returns `undefined` if the source does not show them all. Of merged configs it takes the base, which others share. */
export function configObjectsOf(code: Code, values: Reader, onList = () => {}, depth = 0): Code[] | undefined {
  const inner = (each: Code): Code[] | undefined => configObjectsOf(each, values, onList, depth + 1)
  const ofAll = (codes: Code[] | undefined, read = inner): Code[] | undefined => {
    const found = codes?.map(read)
    return found?.length && found.every(Boolean) ? (found as Code[][]).flat() : undefined
  }
  return ofAll(depth > 20 ? undefined : values.of(code), (value) => {
    const { node, module, imported } = value
    if (imported) return undefined
    if (node.type === 'ObjectExpression') return [value]
    if (isFunction(node)) return ofAll(values.results(value, []))
    if (node.type === 'ArrayExpression') {
      onList()
      return ofAll(childrenOf(node).map((each) => at(value, each)))
    }
    // As in `module.exports = withRegistration(module.exports)`.
    if (memberOf(node)?.key === 'exports' && firstExportOf(module)) return inner(at(value, firstExportOf(module)!))
    if (!isCall(node) || !KEEPS_CONFIG.test(lastNameOf(node.callee))) return undefined
    const parts = node.arguments.flatMap((each) => [inner(at(value, each)) ?? []].filter(({ length }) => length))
    return parts.find(([first]) => childrenOf(first.node).length) ?? parts[0]
  })
}

/** The other configs of the bundler: those beside this one, such as webpack.prod.js, and those that npm scripts name. */
export function otherConfigs(file: string, root: string): string[] {
  const folder = path.posix.dirname(file)
  const beside = listFolder(folder).flatMap(({ name }) =>
    /^(?:webpack|rspack)\..*[jt]s$/.test(name) ? childPath(folder, name) : [],
  )
  const named = [
    ...(readText(childPath(root, 'package.json')) ?? '').matchAll(
      /(?:webpack|rspack)[^"&|]* (?:--config|-c)[ =]([\w./-]+)/g,
    ),
  ]
  return [...new Set([...beside, ...named.map(([, each]) => path.posix.join(root, each))])].filter(
    (each) => each !== file,
  )
}
