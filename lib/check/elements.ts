// The elements of a .vue file's template, from HTML or pug.
import { createRequire } from 'node:module'
import path from 'node:path'
import { attempt, reasonOf } from '../diagnostics/diagnostic'
import type { Place } from '../app/source/located-code'
import { SourceModule, type Unread } from '../app/source/source-module'
import { absolutePath, withSlashes } from '../paths'
import { readText } from '../scan/read-file'
import { isNativeTag } from '../sfc/native-tags'
import { findBlocks, tagsIn, type Block, type Tag } from '../sfc/blocks'
import { literalOf } from '../syntax/literals'
import { babel } from '../syntax/parse'
import { escapeRegExp } from '../syntax/regexp'

export interface Element {
  name: string
  /** A value is unset where pug computes it. */
  attributes: Map<string, string | undefined>
  parent?: Element
  /** The place of an attribute, or else of the tag. */
  placeOf(attribute?: string): Place
}

interface PugNode {
  type?: string
  name: string
  val: string
  line: number
  filename?: string
  attrs: { name: string; val: string | boolean; line: number }[]
}

const ENTITIES: Record<string, string> = { amp: '&', quot: '"', apos: "'", lt: '<', gt: '>', '#39': "'" }

export const decoded = (value: string): string =>
  value.replace(/&(\w+|#39);/g, (all, key: string) => ENTITIES[key] ?? all)

/** Whether it is an element of HTML or SVG, and no `is` makes it a component. */
export function isNative({ name, attributes }: Pick<Element, 'name' | 'attributes'>): boolean {
  return isNativeTag(name) && !attributes.has('is') && !attributes.has(':is')
}

/** The element and those around it, from the outside in. */
export function chainOf(element: Element | undefined): Element[] {
  const chain: Element[] = []
  for (let each = element; each; each = each.parent) chain.push(each)
  return chain.reverse()
}

function htmlElements(
  text: string,
  block: Block,
  vue: number,
  placeAt: (offset: number) => Place,
  outer?: Element,
): Element[] {
  const elements = new Map<Tag | undefined, Element>()
  for (const tag of tagsIn(text, block, vue)) {
    const { name, attributes, start, end, parent } = tag
    const offsetOf = (attribute: string): number =>
      text.slice(start, end).search(new RegExp(`\\s${escapeRegExp(attribute)}\\s*=`)) + 1
    const placeOf = (attribute?: string): Place => placeAt(start + (attribute ? offsetOf(attribute) : 0))
    elements.set(tag, { name, attributes, parent: elements.get(parent) ?? outer, placeOf })
  }
  return [...elements.values()]
}

function pugValue(code: string | boolean): string | undefined {
  if (typeof code !== 'string') return ''
  try {
    const value = literalOf(babel().parseExpression(code))?.value
    return typeof value === 'string' ? value : undefined
  } catch {
    return undefined
  }
}

/** Takes pug's tree, which has the lines. The template is not run. */
function pugElements({ file, text }: SourceModule, block: Block, firstLine: number, vue: number): Element[] {
  const pug = createRequire(file)('pug') as { compile(source: string, options: object): unknown }
  const source = text.slice(block.start, block.end)
  const indent = /^[ \t]*(?=\S)/m.exec(source)?.[0] ?? ''
  const elements: Element[] = []
  function search(node: PugNode, placed: Set<unknown>, outer?: Element): void {
    if (typeof node !== 'object' || !node || placed.size === placed.add(node).size) return
    const own = withSlashes(node.filename ?? file)
    const placeAt = (line: number): Place => ({ file: own, line: own === file ? firstLine + line - 1 : line })
    let parent = outer
    if (node.type === 'Tag') {
      if (node.attrs.some(({ name }) => name === 'v-pre')) return
      const attributes = new Map(node.attrs.map(({ name, val }) => [name, pugValue(val)]))
      const placeOf = (attribute?: string): Place =>
        placeAt((node.attrs.find(({ name }) => name === attribute) ?? node).line)
      elements.push((parent = { name: node.name, attributes, parent, placeOf }))
    } else if (node.type === 'Text') {
      elements.push(...htmlElements(node.val, { ...block, start: 0 }, vue, () => placeAt(node.line), outer))
    }
    if (node.type !== 'BlockComment') for (const child of Object.values(node)) search(child as PugNode, placed, parent)
  }
  const preCodeGen = (tree: PugNode): PugNode => (search(tree, new Set()), tree)
  const flush = source.replace(new RegExp(`^${indent}`, 'gm'), '')
  pug.compile(flush, { filename: file, doctype: 'html', plugins: [{ preCodeGen }] })
  return elements
}

function elementsIn(module: SourceModule, block: Block, vue: number): Element[] | Unread {
  const { file, text } = module
  const line = module.lineOf(block.start)
  const lang = block.attributes.get('lang') || 'html'
  if (!block.closed) return { file, line, reason: 'its template is not closed' }
  if (lang === 'html') return htmlElements(text, block, vue, (offset) => ({ file, line: module.lineOf(offset) }))
  if (lang !== 'pug' && lang !== 'jade') return { file, line, reason: `its template is in ${lang}` }
  try {
    return pugElements(module, block, line, vue)
  } catch (error) {
    const { code, msg = reasonOf(error), line: at = 1 } = error as { code?: string; msg?: string; line?: number }
    if (code === 'MODULE_NOT_FOUND') return { file, line, reason: 'its template is in pug, which is not installed' }
    return { file, line: line + at - 1, reason: `pug refuses its template: ${msg.split('\n')[0]}` }
  }
}

export function elementsOf(module: SourceModule, vue: number): Element[] | Unread {
  const block = findBlocks(module.text, vue).find(({ tag }) => tag === 'template')
  const src = block?.attributes.get('src')
  if (!block || !src) return block ? elementsIn(module, block, vue) : []
  const file = absolutePath(path.dirname(module.file), src)
  const text = attempt(() => readText(file))
  if (text === undefined) return { file: module.file, reason: `its template ${src} was not found` }
  return elementsIn(new SourceModule(file, text, []), { ...block, start: 0, end: text.length, closed: true }, vue)
}
