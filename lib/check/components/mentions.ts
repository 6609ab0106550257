// Whether anything names a global component: a tag, a string, or a page that the server writes.
import type { SourceModule } from '../../app/source/source-module'
import { fixedTextsOf } from '../../lazy/call-forms'
import { forEachChild } from '../../syntax/parse'
import type { Node } from '@babel/types'
import type { Element } from '../elements'
import { plainName } from './libraries'
import { serverTemplates } from './server-templates'

const TAG_IN_TEXT = /<([a-z][\w-]*)|\bis=['"](?:vue:)?([\w-]+)/gi
/** A string in an attribute's code, with the signs that it is joined to something. */
const STRING_IN_CODE = /(\+\s*|\})?(?:['"`]|(?<=\}))([\w-]+)(?:['"`](\s*\+)?|(\$\{))/g

export class Mentions {
  /** For each plain name, the files that have it. */
  private readonly files = new Map<string, Set<string>>()
  /** The known starts and ends of computed strings, as in `icon-${kind}`. */
  private readonly starts = new Set<string>()
  private readonly ends = new Set<string>()

  read(module: SourceModule, elements: Element[]): void {
    const { file } = module
    for (const { name, attributes } of elements) {
      this.add(name, file)
      for (const value of attributes.values()) {
        this.add(value?.replace(/^vue:/, '') ?? '', file)
        for (const [, before, text, plus, after = plus] of value?.matchAll(STRING_IN_CODE) ?? [])
          this.addTexts([...(before ? [''] : []), text, ...(after ? [''] : [])], file)
      }
    }
    const search = (node: Node): void => {
      if (node.type === 'JSXIdentifier') this.add(node.name, file)
      else if (/^(?:StringLiteral|TemplateLiteral|BinaryExpression)$/.test(node.type))
        this.addTexts(fixedTextsOf(node), file)
      forEachChild(node, search)
    }
    module.programs.forEach(search)
  }

  /** Whether any file other than `own`, the component's file, names the component. */
  has(name: string, own: string): boolean {
    const plain = plainName(name)
    const isBuilt =
      [...this.starts].some((each) => plain.startsWith(each)) || [...this.ends].some((each) => plain.endsWith(each))
    return isBuilt || [...(this.files.get(plain) ?? [])].some((file) => file !== own)
  }

  readServerTemplates(folder: string, output: string | undefined): void {
    for (const { file, text } of serverTemplates(folder, output)) {
      this.addTexts([text], file)
      for (const [, bare, quoted = bare] of text.matchAll(/^[ \t]*%?([a-z][\w-]*)|['"]([a-z][\w-]*)['"]/gim))
        this.add(quoted, file)
    }
  }

  private add(name: string, file: string): void {
    const plain = plainName(name)
    if (plain.length > 100) return
    if (!this.files.has(plain)) this.files.set(plain, new Set())
    this.files.get(plain)!.add(file)
  }

  private addTexts(texts: string[], file: string): void {
    for (const [, tag, named = tag] of texts.join(' ').matchAll(TAG_IN_TEXT)) this.add(named, file)
    if (texts.length === 1) return this.add(texts[0], file)
    const [start, end] = [texts[0], texts[texts.length - 1]]
    if (/^[a-z][\w-]{2,}$|^[a-z]+-$/i.test(start)) this.starts.add(plainName(start))
    if (/^[-A-Z][\w-]{2,}$/.test(end)) this.ends.add(plainName(end))
  }
}
