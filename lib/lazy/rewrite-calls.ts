import type { CallExpression, Node, Program } from '@babel/types'
import { magicString } from '../codegen/pieces'
import { lazyCode, LINK_DECLARATION } from '../codegen/write-lazy-pages'
import { findLazyCalls, lazyCallAt, mayHoldLazyCalls, type LazyCall, type LazyRequest } from './call-forms'
import { textOf } from '../syntax/literals'
import { isTypeScript, programsOf, scriptsOf, walk, type SyntaxFault } from '../syntax/parse'
import { plainImportsIn } from './plain-imports'
import { routeComponentCode } from './route-components'
import type { Spliced } from '../inject/splice'

/** The lazy calls of one file. */
export interface LazyFile {
  calls: LazyCall[]
  /** Whether the call loads the component of a route record. */
  isForRoute(call: LazyCall): boolean
  /** Hands the requests that have an id over to the runtime. No line moves. */
  defer(ids: Map<LazyRequest, string>): Spliced
}

/** A longer file, such as a large table, is mapped line by line, as mapping each word would delay the start. */
const FINE_MAP_LIMIT = 50_000

type Content = InstanceType<ReturnType<typeof magicString>['default']>

function replace(content: Content, start: number, end: number, text: string): void {
  content.update(start, end, text + content.original.slice(start, end).replace(/[^\r\n]+/g, ''))
}

function surround(content: Content, { start, end }: Node, [before, after]: [string, string]): void {
  content.prependRight(start!, before).appendLeft(end!, after)
}

function deferEnsure(content: Content, call: LazyCall & { form: 'ensure' }, ids: Map<LazyRequest, string>): void {
  const deferred = call.requests.filter((request) => ids.has(request))
  for (const request of deferred)
    replace(content, request.node.start!, request.node.end!, lazyCode.loaded(ids.get(request)!))
  const listEnd = (call.node as CallExpression).arguments[0].end! - 1
  call.listed.forEach((entry, index) => {
    if (deferred.some(({ target }) => target === textOf(entry)))
      replace(content, entry.start!, call.listed[index + 1]?.start ?? listEnd, '')
  })
  surround(content, call.node, lazyCode.ensure(deferred.map((request) => ids.get(request)!)))
}

function deferCall(content: Content, call: LazyCall, ids: Map<LazyRequest, string>): void {
  const { node, requests } = call
  if (call.form === 'ensure') return deferEnsure(content, call, ids)
  if (call.form === 'context') return replace(content, node.start!, node.end!, lazyCode.context(ids.get(requests[0])!))
  const { start, end } = node.type === 'CallExpression' ? node.callee : { start: node.start, end: node.start! + 6 }
  replace(content, start!, end!, lazyCode[call.form])
  for (const request of requests) {
    const id = ids.get(request)!
    if (typeof request.target === 'string') replace(content, request.node.start!, request.node.end!, lazyCode.page(id))
    else surround(content, request.node, lazyCode.find(id))
  }
}

/** Returns the offsets of the lazy calls that give a route record its component. */
function startsForRoutes(programs: Program[]): Set<number> {
  const starts = new Set<number>()
  for (const code of routeComponentCode(programs))
    walk(code, (node) => void (/^(?:Call|Import)Expression$/.test(node.type) && starts.add(node.start!)))
  return starts
}

/**
 * Whether a syntax error is fatal. Such a file is left alone, so that the bundler's error shows the user's own text.
 */
const isBrokenSyntax = ({ reasonCode = '' }: SyntaxFault): boolean => /^(?:Missing|Unexpected)/.test(reasonCode)

/** Finds a file's lazy calls, with the means to rewrite them. Returns `undefined` if it has none or does not parse. */
export function readLazyCalls(source: string, file: string): LazyFile | undefined {
  if (!mayHoldLazyCalls(source)) return undefined
  let parsed: Program[] | undefined
  const programs = (): Program[] => (parsed ??= programsOf(source, file, isBrokenSyntax) ?? [])
  const plain = /\.[cm]?jsx?$/.test(file) ? plainImportsIn(source) : undefined
  const calls =
    plain?.flatMap((node) => lazyCallAt(node, source)) ?? programs().flatMap((each) => findLazyCalls(each, source))
  if (!calls.length) return undefined
  let forRoutes: Set<number> | undefined

  function defer(ids: Map<LazyRequest, string>): Spliced {
    const content = new (magicString().default)(source)
    for (const call of calls) if (call.requests.some((request) => ids.has(request))) deferCall(content, call, ids)
    // At the end of a statement, so that no comment of the user's loses what it is about.
    if (scriptsOf(source, file).some(isTypeScript))
      content.appendRight(programs().flatMap(({ body }) => body)[0].end!, `;${LINK_DECLARATION}`)
    const createMap: Spliced['createMap'] = () => {
      const { version, names, mappings } = content.generateMap({ hires: source.length < FINE_MAP_LIMIT && 'boundary' })
      return { version, names, mappings, sources: [file], sourcesContent: [source] }
    }
    return { code: content.toString(), createMap }
  }
  return { calls, isForRoute: ({ node }) => (forRoutes ??= startsForRoutes(programs())).has(node.start!), defer }
}
