// What a file asks the bundler for, eagerly or not.
import type { Node } from '@babel/types'
import { findBlocks } from '../../sfc/blocks'
import { fixedTextsOf, folderRequestOf, requireMethodOf, type FolderRequest } from '../../lazy/call-forms'
import { isCall, memberOf } from '../../syntax/nodes'
import { nodesIn } from '../../syntax/parse'
import type { SourceModule } from './source-module'

export type Request = string | (FolderRequest & { line?: number })

const IN_TEMPLATE = /\b(?:require|import)\(\s*['"]([^'"]+)['"]\s*\)/g

export const anyFileIn = (folder: string): FolderRequest => ({ folder, recursive: true, test: /(?:)/ })

function alternativesOf(node: Node | null | undefined): Node[] {
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(alternativesOf)
  return node?.type === 'ArrayExpression' ? node.elements.flatMap(alternativesOf) : node ? [node] : []
}

/** Whether DefinePlugin might turn the expression into text. Any other request that is computed whole loads no file. */
const mayBeDefined = (root: Node): boolean =>
  nodesIn(root).some((node) => node.type === 'Identifier' && /^(?:env|[A-Z_][A-Z\d_]+)$/.test(node.name))

/** The expressions that name what an `import()` or a `require()` loads. */
export function loadedBy(node: Node): Node[] {
  if (node.type === 'ImportExpression') return alternativesOf(node.source)
  return isCall(node) && requireMethodOf(node) === '' ? alternativesOf(node.arguments[0]) : []
}

export function requestsOf(node: Node): Request[] {
  if (/^(?:Import|ExportAll|ExportNamed)Declaration$/.test(node.type)) {
    const { source, importKind } = node as { source?: { value: string }; importKind?: string }
    return source && importKind !== 'type' ? [source.value] : []
  }
  const isOnMeta = isCall(node) && memberOf(node.callee)?.object.type === 'MetaProperty'
  if (isCall(node) && (isOnMeta || requireMethodOf(node) === 'context')) {
    const folders = alternativesOf(node.arguments[0]).map((each) =>
      fixedTextsOf(each)
        .join('*')
        .replace(/\/?[^/]*[*{].*/, ''),
    )
    return [folderRequestOf(node) ?? folders.map(anyFileIn)].flat()
  }
  return loadedBy(node).flatMap((each): Request | [] => {
    const [start, ...rest] = fixedTextsOf(each)
    if (!rest.length) return start
    if (!start && !mayBeDefined(each)) return []
    return folderRequestOf(each) ?? anyFileIn(start.slice(0, Math.max(start.lastIndexOf('/'), 0)))
  })
}

/** The requests of a .vue file outside its scripts: a block's `src`, and a `require` in the template. */
export function requestsOfBlocks({ file, text }: SourceModule): string[] {
  const blocks = file.endsWith('.vue') && /\b(?:src\s*=|require\(|import\()/.test(text) ? findBlocks(text) : []
  return blocks.flatMap(({ tag, attributes, start, end }) => {
    if (tag !== 'template') return (tag === 'script' && attributes.get('src')) || []
    return [...text.slice(start, end).matchAll(IN_TEMPLATE)].map(([, request]) => request)
  })
}
