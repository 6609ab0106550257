import path from 'node:path'
import type { JSXOpeningElement, Node, Program } from '@babel/types'
import { attempt } from '../diagnostics/diagnostic'
import { parseMarked } from '../markers/parse-marked'
import { absolutePath } from '../paths'
import { extractFragment } from '../routes/colocated/fragments'
import { readText, type FileText } from '../scan/read'
import { SCRIPT } from '../scan/scan'
import { findBlocks, tagsIn, type Block } from '../sfc/blocks'
import { faultReason, parseScript, scriptsOf, walk, type SyntaxFault } from '../syntax/parse'
import { escapeRegExp } from '../syntax/regexp'
import { findHandWritten, type HandWritten } from './hand-written'
import { addressTarget, asRedirect, targetOf, type Link, type Target } from './links'
import { isNavigation, routerNames } from './routers'

export interface AppSource extends HandWritten {
  links: Link[]
  /** The files, or the parts of files, that could not be read. */
  unread: { file: string; line?: number; reason: string }[]
}

const ROUTER_LINK = /^(?:router-link|RouterLink|routerLink)$/
const ENTITIES: Record<string, string> = { amp: '&', quot: '"', apos: "'", lt: '<', gt: '>', '#39': "'" }

/** Reads one file into the app's links and routes. */
class FileReader {
  private isRouterName = routerNames([])
  private lineStarts?: number[]

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly app: AppSource,
  ) {}

  readScripts(): void {
    const programs = scriptsOf(this.text, this.file).flatMap((script) =>
      this.parsed(() => parseMarked(this.text, script, []).program, script.start),
    )
    if (/push|replace/.test(this.text)) this.isRouterName = routerNames(programs)
    for (const program of programs) this.readCode(program)
  }

  readFragment(content: FileText): void {
    const fragment = attempt(() => extractFragment(content, this.file))
    if (!fragment) return this.giveUp(0, 'it does not parse')
    // As a list it keeps its lines, though not its offsets.
    const characters = this.text.split('')
    for (const offset of fragment.dropped) characters[offset] = ' '
    for (const offset of fragment.commas) if (offset < characters.length) characters[offset] = `,${characters[offset]}`
    new FileReader(this.file, `[${characters.join('')}\n]`, this.app).readScripts()
  }

  readTemplate(block: Block, vue: number): void {
    const lang = block.attributes.get('lang') || 'html'
    if (lang !== 'html') return this.giveUp(block.start, `its template is in ${lang}`)
    if (!block.closed) return this.giveUp(block.start, 'its template is not closed')
    for (const { name, attributes, start, end } of tagsIn(this.text, block, vue)) {
      for (const [attribute, raw] of attributes) {
        const isTo = ROUTER_LINK.test(name) && /^(?::|v-bind:)?to$/.test(attribute)
        if (!isTo && !(/^(?:@|v-on:)/.test(attribute) && /push|replace/.test(raw))) continue
        const at =
          start + Math.max(0, this.text.slice(start, end).search(new RegExp(`\\s${escapeRegExp(attribute)}\\s*=`)) + 1)
        const value = raw.replace(/&(\w+|#39);/g, (entity, key: string) => ENTITIES[key] ?? entity)
        if (attribute === 'to') this.addLink(at, /\{\{|&#?\w+;/.test(value) ? undefined : addressTarget(value))
        else this.readAttribute(isTo ? `(${value}\n)` : value, isTo, at)
      }
    }
  }

  private readAttribute(code: string, isTo: boolean, at: number): void {
    const [program] = this.parsed(
      () => parseScript(code, { start: 0, end: code.length, lang: 'ts' }).program,
      at,
      false,
    )
    const [statement] = program?.body ?? []
    if (isTo) this.addLink(at, targetOf(statement?.type === 'ExpressionStatement' ? statement.expression : undefined))
    else if (program)
      walk(program, (node) => isNavigation(node, this.isRouterName) && this.addLink(at, targetOf(node.arguments[0])))
  }

  private readCode(program: Program): void {
    const locations = new Set<Node>()
    walk(program, (node) => {
      if (node.type === 'JSXOpeningElement') return this.readElement(node)
      if (!isNavigation(node, this.isRouterName)) return
      locations.add(node.arguments[0])
      this.addLink(node.start!, targetOf(node.arguments[0]))
    })
    findHandWritten(program, locations, this.app)
    for (const redirect of this.app.redirects.splice(0)) this.addLink(redirect.start!, asRedirect(targetOf(redirect)))
  }

  private readElement({ name, attributes }: JSXOpeningElement): void {
    for (const attribute of name.type === 'JSXIdentifier' && ROUTER_LINK.test(name.name) ? attributes : []) {
      if (attribute.type !== 'JSXAttribute' || attribute.name.name !== 'to') continue
      const { value, start } = attribute
      this.addLink(start!, targetOf(value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? undefined)))
    }
  }

  private parsed(parse: () => Program, at: number, hasOwnOffsets = true): Program[] {
    try {
      return [parse()]
    } catch (error) {
      const fault = error as SyntaxFault
      this.giveUp(hasOwnOffsets ? (fault.pos ?? at) : at, faultReason(fault))
      // The routes in it are lost, and links to them must not count as dead.
      for (const [, key, value] of hasOwnOffsets ? this.text.matchAll(/\b(path|name)\s*:\s*['"`]([^'"`\n]*)/g) : [])
        this.app.routes.push(key === 'path' ? { paths: [value] } : { paths: [], name: value })
      return []
    }
  }

  private giveUp(offset: number, reason: string): void {
    this.app.unread.push({ file: this.file, line: this.lineOf(offset), reason })
  }

  private addLink(offset: number, target: Target | undefined): void {
    this.app.links.push({ file: this.file, line: this.lineOf(offset), target })
  }

  private lineOf(offset: number): number {
    this.lineStarts ??= [...this.text.matchAll(/\r\n?|\n/g)].map(({ index }) => index)
    const line = this.lineStarts.findIndex((start) => start >= offset)
    return (line < 0 ? this.lineStarts.length : line) + 1
  }
}

export function readAppSource(files: Iterable<string>, vue: number): AppSource {
  const app: AppSource = { links: [], unread: [], routes: [], openPrefixes: [], hasOpenNames: false, redirects: [] }
  for (const file of files) {
    const content = attempt(() => readText(file))
    if (!content) {
      app.unread.push({ file, reason: 'it cannot be opened' })
      continue
    }
    const reader = new FileReader(file, content.text, app)
    if (file.endsWith('.vue') || SCRIPT.test(file)) reader.readScripts()
    else reader.readFragment(content)
    const template = file.endsWith('.vue')
      ? findBlocks(content.text, vue).find(({ tag }) => tag === 'template')
      : undefined
    const src = template?.attributes.get('src')
    if (template && !src) reader.readTemplate(template, vue)
    else if (template) readTemplateFile(src!, template, file, vue, app)
  }
  return app
}

function readTemplateFile(src: string, { attributes }: Block, owner: string, vue: number, app: AppSource): void {
  const file = absolutePath(path.dirname(owner), src)
  const text = attempt(() => readText(file))?.text
  if (text === undefined) app.unread.push({ file: owner, reason: `its template ${src} was not found` })
  else
    new FileReader(file, text, app).readTemplate(
      { tag: 'template', attributes, start: 0, end: text.length, closed: true },
      vue,
    )
}
