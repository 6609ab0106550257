// Puts a marker in the place of a list.
import type { CallExpression, Identifier, Node } from '@babel/types'
import { makesApp } from '../../app/source/vue-app'
import { lastOf } from '../../built-ins'
import { nextToken } from '../../markers/parse-marked'
import { childrenOf, walk } from '../../syntax/parse'
import { chainOf } from '../read/chains'
import type { Site } from '../read/site'
import { CodeStyle, indentAt } from './code-style'
import { Eraser, GONE } from './eraser'
import { eraseUnused, Uses } from './unused-variables'

export interface EditOptions {
  /** The marker's text, without the signs of a comment. */
  marker: string
  /** All sites of the file. */
  all: Site[]
  /** The lint rule that would report the marker's `app` as unused. */
  unusedRule?: string
  staysForOrder(request: string): boolean
}

function putMarker(eraser: Eraser, marker: string, offset: number): void {
  const { code } = eraser
  if (!eraser.startsLine(offset)) code.appendLeft(offset, `/* ${marker} */ `)
  else code.appendLeft(offset - Number(code.original[offset - 1] === ';'), `// ${marker}${eraser.breakAt(offset)}`)
}

/** Takes calls out of a chain. With a `marker`, it cuts the statement in two at the first of them. */
function editChain(eraser: Eraser, sites: Site[], marker: string | undefined): void {
  const [{ statement, module, target, node: first }] = sites
  const { root, links, variable } = chainOf(statement)
  const gone = links.filter((link) => sites.some(({ node }) => node === link))
  const isMade = makesApp(root)
  if (
    gone.length === links.length &&
    !isMade &&
    childrenOf(statement)[0] === lastOf(links) &&
    statement.type === 'ExpressionStatement'
  ) {
    if (marker) putMarker(eraser, marker, statement.start!)
    return eraser.eraseStatement(statement)
  }
  const startOf = (link: Node): number => ((link as CallExpression).callee as { object: Node }).object.end!
  for (const link of gone) eraser.erase(nextToken(module.text, startOf(link)), link.end!)
  if (!marker) return

  const [newLine, end] = [eraser.breakAt(statement.start!), module.text[statement.end! - 1] === ';' ? ';' : '']
  const hasHead = isMade || links[0] !== first
  // `return`, or a variable for what `mount` gives, goes with the second half.
  const opening = isMade && variable ? '' : module.text.slice(statement.start!, root.start!)
  const hasTail = !!opening || links.some((link) => link.end! > first.end! && !gone.includes(link))
  if (opening || !hasHead) eraser.code.remove(statement.start!, hasHead ? root.start! : root.end!)
  if (isMade && !variable) eraser.code.appendLeft(statement.start!, `const ${target} = `)
  if (end && !hasTail) eraser.code.remove(statement.end! - 1, statement.end!)
  eraser.code.appendLeft(
    startOf(first),
    `${hasHead ? end + newLine : ''}// ${marker}${hasTail ? newLine + opening + target : ''}`,
  )
}

function editLoop(eraser: Eraser, sites: Site[], marker: string | undefined, all: Site[]): void {
  const [{ statement, literal, node: first }] = sites
  const staying = all.filter((site) => site.statement === statement && !sites.includes(site))
  // An earlier item whose name is not known may be one that these replace.
  const goesAfter = staying.some(({ node, registrations }) => node.end! < first.end! && !registrations[0].name)
  if (marker && goesAfter)
    eraser.code.appendLeft(statement.end!, `${eraser.breakAt(statement.start!)}// ${marker}${eraser.lineEnd}${GONE}`)
  else if (marker) putMarker(eraser, marker, statement.start!)
  if (!staying.length) eraser.eraseStatement(statement)
  else
    eraser.eraseItems(
      childrenOf(literal!),
      sites.map(({ node }) => node),
    )
}

function editObject(eraser: Eraser, { node, statement, module }: Site, marker: string): void {
  let isShorthand = false
  for (const program of module.programs)
    walk(program, (each) => (isShorthand ||= each.type === 'ObjectProperty' && each.shorthand && each.value === node))
  const newLine = eraser.breakAt(node.start!)
  const inner = newLine + new CodeStyle(module).indent
  eraser.code.appendLeft(node.start!, `${isShorthand ? 'modules: ' : ''}{${inner}`)
  eraser.erase(node.start!, node.end!, inner)
  eraser.code.prependRight(node.end!, `// ${marker}${newLine}}`)
  if (statement !== node) eraser.eraseStatement(statement)
}

/** Returns the file's text with a marker in place of the sites, and whether only the marker now uses their `app`. */
export function replaceList(sites: Site[], options: EditOptions): { text: string; leavesTargetUnused: boolean } {
  const [first] = sites
  const { module, form, holder } = first
  const eraser = new Eraser(module)
  if (form === 'object') editObject(eraser, first, options.marker)
  else if (form === 'entry') {
    putMarker(eraser, options.marker, first.node.start!)
    eraser.eraseItems(
      childrenOf(holder),
      sites.map(({ node }) => node),
    )
  } else
    for (const statement of new Set(sites.map((site) => site.statement))) {
      const own = sites.filter((site) => site.statement === statement)
      const marker = statement === first.statement ? options.marker : undefined
      if (own[0].form === 'call') editChain(eraser, own, marker)
      else editLoop(eraser, own, marker, options.all)
    }

  const uses = new Uses(module, eraser)
  const target = first.target?.split('.')[0]
  const declarations = new Set(sites.flatMap(({ trace }) => [...trace.declarations]))
  eraseUnused(module, eraser, uses, { declarations, target, staysForOrder: options.staysForOrder })
  const declared = declarationOf(first)
  const leavesTargetUnused = !!declared && uses.haveEnded(declared)
  if (leavesTargetUnused && options.unusedRule) {
    const lineStart = module.text.lastIndexOf('\n', declared.start!) + 1
    const indent = indentAt(module.text, declared.start!)
    eraser.code.appendLeft(lineStart, `${indent}// eslint-disable-next-line ${options.unusedRule}${eraser.lineEnd}`)
  }
  return { text: eraser.toString(), leavesTargetUnused }
}

/** The identifier that declares a site's `app`, unless that is exported or global. */
function declarationOf({ module, statement, target = '' }: Site): Identifier | undefined {
  const { scopes, exports } = module
  const name = target.split('.')[0]
  const find = (root: Node | undefined): Identifier | undefined => {
    const found: Identifier[] = []
    if (root)
      walk(
        root,
        (node) => node.type === 'Identifier' && node.name === name && !!scopes.bindingOf(node) && found.push(node),
      )
    return found[0]
  }
  const use = find(statement)
  return exports.has(name) ? undefined : find(use && scopes.bindingOf(use)!.owner)
}
