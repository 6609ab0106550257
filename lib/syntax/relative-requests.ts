import type { Node } from '@babel/types'
import { childrenOf, type Span } from './parse'

/** The span lies inside the quotes, and ends before a template's first `${`. */
export interface Request extends Span {
  request: string
  isPrefix: boolean
}

function requestArgument(node: Node): Node | undefined {
  if (node.type === 'ImportExpression') return node.source
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined
  const name = node.callee.type === 'Identifier' ? node.callee.name : ''
  const [first, base] = node.arguments
  const isAsset = name === 'URL' && base?.type === 'MemberExpression' && base.object.type === 'MetaProperty'
  return name === 'require' || isAsset ? first : undefined
}

/** The relative paths in `import()`, `require()` and `new URL(…, import.meta.url)`. */
export function relativeRequests(root: Node): Request[] {
  const requests: Request[] = []
  for (const pending = [root]; pending.length;) {
    const node = pending.pop()!
    const argument = requestArgument(node)
    if (argument?.type === 'StringLiteral')
      requests.push({ start: argument.start! + 1, end: argument.end! - 1, request: argument.value, isPrefix: false })
    if (argument?.type === 'TemplateLiteral') {
      const [{ start, end, value }] = argument.quasis
      requests.push({
        start: start!,
        end: end!,
        request: value.cooked ?? '',
        isPrefix: argument.expressions.length > 0,
      })
    }
    for (const child of childrenOf(node)) pending.push(child)
  }
  return requests.filter(({ request }) => /^\.\.?\//.test(request))
}

/** Splits a request into its path and the rest: a query, or in a template literal the start of a file name. */
export function splitRequest({ request, isPrefix }: Pick<Request, 'request' | 'isPrefix'>): [string, string] {
  const cut = isPrefix ? request.lastIndexOf('/') : request.search(/\?|$/)
  return [request.slice(0, cut), request.slice(cut)]
}
