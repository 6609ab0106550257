/** A top-level block of a .vue file. `start` and `end` enclose its content. */
export interface Block {
  tag: string
  attributes: Map<string, string>
  start: number
  end: number
  closed: boolean
}

interface Tag {
  name: string
  attributes: Map<string, string>
  selfClosing: boolean
  end: number
}

const TAG_NAME = /<([a-z][^\s/>]*)/iy
const ATTRIBUTE = /[\s/]*?(?:(\/\s*)?>|([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?)/y
const RAW_TEXT = new Set(['script', 'style', 'textarea', 'title'])

function readTag(source: string, at: number): Tag | undefined {
  TAG_NAME.lastIndex = at
  const name = TAG_NAME.exec(source)?.[1]
  if (!name) return undefined
  const attributes = new Map<string, string>()
  ATTRIBUTE.lastIndex = TAG_NAME.lastIndex
  for (let match; (match = ATTRIBUTE.exec(source));) {
    if (match[2] === undefined) return { name, attributes, selfClosing: !!match[1], end: ATTRIBUTE.lastIndex }
    attributes.set(match[2], match[3] ?? match[4] ?? match[5] ?? '')
  }
  return { name, attributes, selfClosing: false, end: source.length }
}

function after(source: string, text: string, from: number): number {
  const at = source.indexOf(text, from)
  return at < 0 ? source.length : at + text.length
}

function closesAt(source: string, at: number, name: string): boolean {
  const end = at + 2 + name.length
  return source.slice(at, end).toLowerCase() === `</${name.toLowerCase()}` && /[\s>]/.test(source[end] ?? '')
}

function rawTextEnd(source: string, from: number, name: string): number {
  let at = source.indexOf('</', from)
  while (at >= 0 && !closesAt(source, at, name)) at = source.indexOf('</', at + 2)
  return at < 0 ? source.length : at
}

/** Where an HTML element's content ends: comments, attributes and `{{ }}` may all hold its end tag as text. */
function elementEnd(source: string, element: Tag, verbatim: boolean): number {
  const next = /<|\{\{/g
  // The element with `v-pre` that is open, inside which `{{` is plain text.
  let pre = verbatim ? { name: '', depth: 1 } : undefined
  let depth = 1
  next.lastIndex = element.end
  for (let match; (match = next.exec(source));) {
    const at = match.index
    if (match[0] === '{{') {
      if (!pre) next.lastIndex = after(source, '}}', at + 2)
    } else if (source.startsWith('<!--', at)) {
      next.lastIndex = after(source, '-->', at + 2)
    } else if (source[at + 1] === '/') {
      if (closesAt(source, at, element.name) && --depth === 0) return at
      if (pre?.name && closesAt(source, at, pre.name) && --pre.depth === 0) pre = undefined
    } else {
      const tag = readTag(source, at)
      if (!tag) continue
      next.lastIndex = tag.end
      if (tag.selfClosing) continue
      if (tag.name === element.name) depth++
      if (pre?.name === tag.name) pre.depth++
      else if (!pre && tag.attributes.has('v-pre')) pre = { name: tag.name, depth: 1 }
      if (RAW_TEXT.has(tag.name)) next.lastIndex = rawTextEnd(source, tag.end, tag.name)
    }
  }
  return source.length
}

/** Finds the blocks that `@vue/compiler-sfc` would, without building a tree. */
export function findBlocks(source: string): Block[] {
  const blocks: Block[] = []
  let at = 0
  while ((at = source.indexOf('<', at)) >= 0) {
    const tag = readTag(source, at)
    if (!tag) {
      at = source.startsWith('<!--', at) ? after(source, '-->', at + 2) : at + 1
      continue
    }
    const { name, attributes, selfClosing, end: start } = tag
    const isHtml = name === 'template' && (attributes.get('lang') || 'html') === 'html'
    let end = start
    if (!selfClosing) end = isHtml ? elementEnd(source, tag, attributes.has('v-pre')) : rawTextEnd(source, start, name)
    blocks.push({ tag: name, attributes, start, end, closed: selfClosing || end < source.length })
    at = end
  }
  return blocks
}
