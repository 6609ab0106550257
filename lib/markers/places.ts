import type { File, Node, Program } from '@babel/types'
import { findLast } from '../built-ins'
import { problems } from '../diagnostics/catalogue'
import { Diagnostic, lineAt } from '../diagnostics/diagnostic'
import type { Position } from '../options/marker-kinds'
import type { Settings } from '../options/settings'
import { isInPackage } from '../paths'
import { encloses } from '../syntax/nodes'
import { childrenOf, faultReason, keyOf, scriptsOf, type Script, type Span, type SyntaxFault } from '../syntax/parse'
import { declaredBy } from '../syntax/scopes'
import { isGivenAs, isSecondSpelling } from './components-option'
import { Marker, type Likeness } from './marker'
import { hasRequireAbove } from './requires'
import { nextToken, parseMarked } from './parse-marked'

/** A stretch of the file that generated code replaces. */
export interface Place extends Span {
  position: Position
  /** In a list: the item before has no comma yet. */
  needsComma?: boolean
  /** In a list: the offset of a comma after the marker, which the generated items make redundant. */
  spareComma?: number
  /** In an object: the keys that are there already. */
  ownKeys: string[]
  /** In an object that is a component's `components`, `directives` or `filters`: the offset just inside its opening brace. */
  registryStart?: number
  /** Set if the file calls `require` above the marker: where statements can go that have to run after those calls. */
  requiresAt?: number
}

export interface MarkedScript {
  script: Script
  program: Program
  /** In the order of the file. */
  places: Place[]
}

const HOLDS_STATEMENTS = /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchCase)$/
const HOLDS_TEXT = /^(?:StringLiteral|DirectiveLiteral|TemplateElement|RegExpLiteral|JSXText)$/

/** The innermost node around a span, and its parent. */
function nodeAround(node: Node, span: Span, parent?: Node): [Node, Node | undefined] {
  const child = childrenOf(node).find((candidate) => encloses(candidate, span))
  return child ? nodeAround(child, span, node) : [node, parent]
}

function placeAt(span: Span, program: Program, source: string, method?: string): Place | undefined {
  const [node, parent] = nodeAround(program, span)
  const next = nextToken(source, span.end)
  // In code with no semicolons, a statement may end at the `;` that starts the next line.
  const endsStatement = source[next] === ';' && next + 1 === node.end && /Statement$|Declaration$/.test(node.type)
  if (HOLDS_STATEMENTS.test(node.type) || (endsStatement && parent))
    return { ...span, position: 'statements', ownKeys: [] }
  if (node.type !== 'ArrayExpression' && node.type !== 'ObjectExpression') return undefined

  const items = childrenOf(node)
  const previous = findLast(items, (item) => item.end! <= span.start)
  let after = previous ? nextToken(source, previous.end!) : 0
  while (previous && source[after] === ')') after = nextToken(source, after + 1)
  return {
    ...span,
    position: node.type === 'ArrayExpression' ? 'array' : 'object',
    needsComma: !!previous && !(source[after] === ',' && after < span.start),
    spareComma: source[next] === ',' ? next : undefined,
    ownKeys: items.flatMap((item) => (isSecondSpelling(item, source) ? [] : (keyOf(item) ?? []))),
    registryStart: method && isGivenAs(`${method}s`, node, program) ? node.start! + 1 : undefined,
  }
}

/** The comments that are the marker, and the placeholders that stand in code. */
function markerSpans({ program, comments }: File, placeholders: Span[], marker: Marker, source: string): Span[] {
  // Placeholders were blanked for the parser, so the comment's text comes from the source.
  const inComments = (likeness: Likeness): Span[] =>
    (comments ?? [])
      .map(({ type, start, end }) => ({ start: start!, end: end!, tail: type === 'CommentBlock' ? 2 : 0 }))
      .filter(({ start, end, tail }) => marker.likenessOf(source.slice(start + 2, end - tail)) === likeness)
      .map(({ start, end }) => ({ start, end }))
  const inCode = placeholders.filter(
    (span) =>
      !comments?.some((comment) => encloses(comment, span)) && !HOLDS_TEXT.test(nodeAround(program, span)[0].type),
  )
  const exact = [...inComments('exact'), ...inCode].sort((a, b) => a.start - b.start)
  // Beside a plain marker, a comment that merely starts with its text is about the marker.
  return exact.length ? exact : inComments('remarked')
}

function placeAfterDeclaration({ body }: Program, name: string): Place[] {
  let statement = body.find((candidate) => {
    const declaration = candidate.type === 'ExportNamedDeclaration' ? candidate.declaration : candidate
    return /^(?:Variable|Import)/.test(declaration?.type ?? '') && declaredBy(candidate).includes(name)
  })
  if (statement?.type === 'ImportDeclaration') statement = findLast(body, ({ type }) => type === 'ImportDeclaration')
  return statement ? [{ start: statement.end!, end: statement.end!, position: 'statements', ownKeys: [] }] : []
}

/** A rule such as `test: /index.js/` also matches libraries, which may well declare `routes` or import Vue. */
function mayFollowTarget(source: string, file: string, { followsTarget, target, context }: Settings): boolean {
  return followsTarget && source.includes(target.split('.')[0]) && !isInPackage(context, file)
}

function findBarePlaces(source: string, file: string, settings: Settings): MarkedScript[] {
  const marker = new Marker(settings.marker)
  const hasMarker = marker.mayBeIn(source)
  if (!hasMarker && source.includes('\0') && marker.mayBeIn(source.replace(/\0/g, ''))) {
    throw new Diagnostic(problems.wrongEncoding('UTF-16'), { file, line: 1 })
  }
  const [name] = settings.target.split('.')
  const mayFollow = mayFollowTarget(source, file, settings)
  if (!hasMarker && !mayFollow) return []

  const parsed = scriptsOf(source, file).flatMap((script): MarkedScript[] => {
    const placeholders = marker
      .placeholdersIn(source)
      .map((start) => ({ start, end: start + marker.text.length }))
      .filter((span) => encloses(script, span))
    let ast: File
    try {
      ast = parseMarked(source, script, placeholders)
    } catch (error) {
      if (!marker.mayBeIn(source.slice(script.start, script.end))) return []
      const fault = error as SyntaxFault
      throw new Diagnostic(problems.unparsableSource(faultReason(fault)), {
        file,
        line: lineAt(source, fault.pos ?? 0),
      })
    }
    const { positions, method } = settings.kind
    const places = markerSpans(ast, placeholders, marker, source).map((span) => {
      const place = placeAt(span, ast.program, source, method)
      if (place && positions.includes(place.position)) return place
      throw new Diagnostic(problems.misplacedMarker(marker.text, settings.type, positions), {
        file,
        line: lineAt(source, span.start),
      })
    })
    return [{ script, program: ast.program, places }]
  })

  const marked = parsed.filter(({ places }) => places.length)
  if (marked.length || !mayFollow) return marked
  return parsed
    .map((script) => ({ ...script, places: placeAfterDeclaration(script.program, name) }))
    .filter(({ places }) => places.length)
    .slice(0, 1)
}

/** The offset just before the innermost statement around a marker in a list, and before that statement's comments. */
function beforeStatement(node: Node, span: Span): number | undefined {
  const children = childrenOf(node)
  const at = children.findIndex((child) => encloses(child, span))
  if (at < 0) return undefined
  const inner = beforeStatement(children[at], span)
  if (inner !== undefined || !HOLDS_STATEMENTS.test(node.type)) return inner
  const previous = children[at - 1]
  return previous && /Statement$|Declaration$/.test(previous.type) ? previous.end! : children[at].start!
}

/** Finds a rule's markers in each script of a file, and the position that each stands in. */
export function findPlaces(source: string, file: string, settings: Settings): MarkedScript[] {
  const marked = findBarePlaces(source, file, settings)
  for (const { program, places } of marked)
    for (const place of places.filter((each) => hasRequireAbove(each, program, source)))
      place.requiresAt = place.position === 'statements' ? place.start : beforeStatement(program, place)
  return marked
}
