/** A top-level block of a .vue file. `start` and `end` enclose its content. */
export interface Block {
  tag: string
  attributes: Map<string, string>
  start: number
  end: number
  closed: boolean
}

export interface Tag {
  name: string
  attributes: Map<string, string>
  selfClosing: boolean
  start: number
  end: number
  /** Set by `tagsIn`. */
  parent?: Tag
}

const TAG_NAME = /<([a-z][^\s/>]*)/iy
const ATTRIBUTE = /[\s/]*?(?:(\/\s*)?>|([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?)/y
const END_TAG = /<\/([a-z][^\s>]*)/iy
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/
const RAW_TEXT = new Set(['script', 'style', 'textarea', 'title'])
/** A run of text and of plainly written tags that cannot affect where a template ends. */
const ORDINARY =
  /(?:[^<{]+|<\/(?!template)|<(?!template|script|style|textarea|title)[a-z][\w-]*(?:\s+(?!v-pre)[\w:@#.-]+(?:="[^"]*")?)*\s*\/?>){0,500}/iy

function readTag(source: string, at: number): Tag | undefined {
  TAG_NAME.lastIndex = at
  const name = TAG_NAME.exec(source)?.[1]
  if (!name) return undefined
  const attributes = new Map<string, string>()
  ATTRIBUTE.lastIndex = TAG_NAME.lastIndex
  for (let match; (match = ATTRIBUTE.exec(source));) {
    if (match[2] === undefined)
      return { name, attributes, selfClosing: !!match[1], start: at, end: ATTRIBUTE.lastIndex }
    attributes.set(match[2], match[3] ?? match[4] ?? match[5] ?? '')
  }
  return { name, attributes, selfClosing: false, start: at, end: source.length }
}

function after(source: string, text: string, from: number): number {
  const at = source.indexOf(text, from)
  return at < 0 ? source.length : at + text.length
}

function closesAt(source: string, at: number, name: string): boolean {
  const end = at + 2 + name.length
  return (
    source.startsWith('</', at) &&
    source.slice(at + 2, end).toLowerCase() === name.toLowerCase() &&
    /[\s>]/.test(source[end] ?? '')
  )
}

function rawTextEnd(source: string, from: number, name: string): number {
  let at = source.indexOf('</', from)
  while (at >= 0 && !closesAt(source, at, name)) at = source.indexOf('</', at + 2)
  return at < 0 ? source.length : at
}

/** Where a template's content ends: comments, attributes and `{{ }}` may all hold its end tag as text. */
function templateEnd(
  source: string,
  template: Pick<Tag, 'attributes' | 'end'>,
  skipsInterpolations: boolean,
  visit?: { start(tag: Tag): void; end(at: number): void },
): number {
  // The element with `v-pre` that is open, inside which `{{` is plain text.
  let pre = template.attributes.has('v-pre') ? { name: 'template', depth: 1 } : undefined
  let depth = 1
  for (let at = template.end; at < source.length;) {
    if (!pre && !visit) {
      ORDINARY.lastIndex = at
      ORDINARY.test(source)
      at = ORDINARY.lastIndex
    }
    const tag = source[at] === '<' ? readTag(source, at) : undefined
    if (tag) {
      at = tag.end
      if (!pre && !tag.attributes.has('v-pre')) visit?.start(tag)
      if (tag.selfClosing) continue
      if (tag.name === 'template') depth++
      if (pre?.name === tag.name) pre.depth++
      else if (!pre && tag.attributes.has('v-pre')) pre = { name: tag.name, depth: 1 }
      if (RAW_TEXT.has(tag.name)) at = rawTextEnd(source, at, tag.name)
    } else if (!pre && skipsInterpolations && source.startsWith('{{', at)) {
      at = after(source, '}}', at + 2)
    } else if (source.startsWith('<!--', at)) {
      at = after(source, '-->', at + 2)
    } else {
      if (closesAt(source, at, 'template') && --depth === 0) return at
      if (!pre && source[at] === '<') visit?.end(at)
      if (pre && closesAt(source, at, pre.name) && --pre.depth === 0) pre = undefined
      at++
    }
  }
  return source.length
}

/** The start tags that Vue compiles in a template. */
export function tagsIn(source: string, { attributes, start }: Block, vue: number): Tag[] {
  const tags: Tag[] = []
  let open: Tag | undefined
  templateEnd(source, { attributes, end: start }, vue > 2, {
    start(tag) {
      tags.push(Object.assign(tag, { parent: open }))
      if (!tag.selfClosing && !VOID.test(tag.name)) open = tag
    },
    end(at) {
      END_TAG.lastIndex = at
      const name = END_TAG.exec(source)?.[1].toLowerCase()
      let closed = open
      while (closed && closed.name.toLowerCase() !== name) closed = closed.parent
      if (closed) open = closed.parent
    },
  })
  return tags
}

/**
 * Finds the top-level blocks of a .vue file as Vue's compiler would, without building a tree. Vue 2 still sees tags
 * inside `{{ }}`.
 */
export function findBlocks(source: string, vue = 3): Block[] {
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
    if (!selfClosing) end = isHtml ? templateEnd(source, tag, vue > 2) : rawTextEnd(source, start, name)
    // With other delimiters, or where the caller does not know the version, an unclosed `{{` is text.
    if (isHtml && !selfClosing && end === source.length) end = templateEnd(source, tag, false)
    blocks.push({ tag: name, attributes, start, end, closed: selfClosing || end < source.length })
    at = end
  }
  return blocks
}
