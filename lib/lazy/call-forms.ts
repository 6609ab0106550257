// The forms in which an app asks its bundler to load a module later.
import type { CallExpression, Node } from '@babel/types'
import { literalOf, textOf } from '../syntax/literals'
import { childrenOf, walk, withoutTypes } from '../syntax/parse'
import { escapeRegExp } from '../syntax/regexp'

/** Any file below a folder whose key, such as `./shop/list.vue`, passes the tests. */
export interface FolderRequest {
  folder: string
  recursive: boolean
  test: RegExp
  /** From `webpackInclude` and `webpackExclude`, which see the whole path. */
  include?: RegExp
  exclude?: RegExp
}

export interface LazyRequest {
  /** The expression that gives the request. */
  node: Node
  target: string | FolderRequest
}

export type LazyCall = { node: Node; requests: LazyRequest[] } & (
  | { form: 'import' | 'amd' | 'context' }
  /** Its requests are the `require` calls of its callback. `listed` holds the entries of its first argument. */
  | { form: 'ensure'; listed: Node[] }
)

const MENTION = /\bimport\s*\(|\brequire\s*(?:\(\s*\[|\.\s*ensure\b|\.\s*context\b[^;]*?['"`]lazy['"`])/
const NOT_LAZY = /webpackIgnore\s*:\s*true|webpackMode\s*:\s*['"`](?:eager|weak)/
/** What runs only sometimes, or later. */
const BRANCH = /Function|Method|^(?:If|Switch|For\w*|While|DoWhile|Try)Statement$|^(?:Conditional|Logical)Expression$/

/** A quick text search that spares most files from being parsed. */
export function mayHoldLazyCalls(text: string): boolean {
  return MENTION.test(text)
}

/** Splits a string expression into its fixed parts. Something computed stands between each two of them. */
export function fixedTextsOf(expression: Node): string[] {
  const node = withoutTypes(expression)
  if (node.type === 'StringLiteral') return [node.value]
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? '')
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return ['', '']
  const [left, [first, ...right]] = [fixedTextsOf(node.left), fixedTextsOf(node.right)]
  return [...left.slice(0, -1), left[left.length - 1] + first, ...right]
}

function patternIn(comments: string, name: string): RegExp | undefined {
  const [, source, flags] = new RegExp(`${name}\\s*:\\s*/((?:\\\\.|\\[.*?\\]|[^/])+)/([ims]*)`).exec(comments) ?? []
  return source ? new RegExp(source, flags) : undefined
}

/** Gives `undefined` for a request that names loaders, or whose folder is not known. */
function requestsIn(node: Node | null, comments = ''): LazyRequest[] | undefined {
  if (!node) return undefined
  if (node.type === 'ConditionalExpression') return allOf([node.consequent, node.alternate], comments)
  const [start, ...rest] = fixedTextsOf(node)
  if (!rest.length) return start.includes('!') ? undefined : [{ node, target: start }]
  const cut = start.lastIndexOf('/')
  if (cut < 1 || /[!?]/.test(start + rest.join(''))) return undefined
  const test = new RegExp(`^${[`.${start.slice(cut)}`, ...rest].map(escapeRegExp).join('.*')}$`)
  const [include, exclude] = ['webpackInclude', 'webpackExclude'].map((name) => patternIn(comments, name))
  return [{ node, target: { folder: start.slice(0, cut), recursive: true, test, include, exclude } }]
}

function allOf(nodes: (Node | null)[], comments?: string): LazyRequest[] | undefined {
  const found = nodes.map((node) => requestsIn(node, comments))
  return found.length && found.every(Boolean) ? (found.flat() as LazyRequest[]) : undefined
}

/**
 * Returns `''` for `require(…)`, the method's name for a call like `require.ensure(…)`, and `undefined` for any other
 * node.
 */
export function requireMethodOf(node: Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined
  const isRequire = (each: Node): boolean => {
    const value = withoutTypes(each)
    return value.type === 'Identifier' && value.name === 'require'
  }
  const { callee } = node
  if (callee.type !== 'MemberExpression') return isRequire(callee) ? '' : undefined
  return isRequire(callee.object) && callee.property.type === 'Identifier' ? callee.property.name : undefined
}

function certainRequires(node: Node): LazyRequest[] {
  const target = requireMethodOf(node) === '' ? textOf((node as CallExpression).arguments[0]) : undefined
  if (target !== undefined) return target.includes('!') ? [] : [{ node, target }]
  return BRANCH.test(node.type) ? [] : childrenOf(node).flatMap(certainRequires)
}

/** What a `require.context` call or a computed request can load, where its source shows that. */
export function folderRequestOf(node: Node): FolderRequest | undefined {
  if (requireMethodOf(node) !== 'context') {
    const target = requestsIn(node)?.[0].target
    return typeof target === 'string' ? undefined : target
  }
  const [folder, recursive, test] = (node as CallExpression).arguments
  const [path, isDeep] = [textOf(folder), literalOf(recursive ?? null)?.value]
  if (!path || /[!?]/.test(path) || typeof isDeep !== 'boolean' || test?.type !== 'RegExpLiteral') return undefined
  try {
    return { folder: path, recursive: isDeep, test: new RegExp(test.pattern, test.flags.replace(/[gy]/g, '')) }
  } catch {
    // The bundler reports a pattern that is no regular expression.
    return undefined
  }
}

function contextCall(node: CallExpression): LazyCall | undefined {
  const target = textOf(node.arguments[3]) === 'lazy' ? folderRequestOf(node) : undefined
  return target && { form: 'context', node, requests: [{ node, target }] }
}

function lazyCallOf(node: Node, source: string): LazyCall | undefined {
  if (node.type === 'ImportExpression') {
    const comments = source.slice(node.start!, node.source.start!) + source.slice(node.source.end!, node.end!)
    const requests = node.options || NOT_LAZY.test(comments) ? undefined : requestsIn(node.source, comments)
    return requests && { form: 'import', node, requests }
  }
  const method = requireMethodOf(node)
  if (method === 'context') return contextCall(node as CallExpression)
  const [list, callback] = method === undefined ? [] : (node as CallExpression).arguments
  if (method === 'ensure' && callback && 'body' in callback) {
    const listed = list.type === 'ArrayExpression' ? list.elements.flatMap((element) => element ?? []) : []
    return { form: 'ensure', node, requests: certainRequires(callback.body as Node), listed }
  }
  const requests = method === '' && list?.type === 'ArrayExpression' ? allOf(list.elements) : undefined
  return requests && { form: 'amd', node, requests }
}

/** Returns the lazy call that this node is, as a list of one or none. */
export function lazyCallAt(node: Node, source: string): LazyCall[] {
  try {
    const call = lazyCallOf(node, source)
    return call?.requests.length ? [call] : []
  } catch (error) {
    // The bundler reports a pattern that is no regular expression.
    if (error instanceof SyntaxError) return []
    throw error
  }
}

export function findLazyCalls(root: Node, source: string): LazyCall[] {
  const calls: LazyCall[] = []
  walk(root, (node) => void (node.type.endsWith('Expression') && calls.push(...lazyCallAt(node, source))))
  return calls
}
