import type { Node } from '@babel/types'
import type { SourceModule } from '../../app/source/source-module'
import { parseScript, walk } from '../../syntax/parse'
import { decoded, type Element } from '../elements'

const SLOT_PROPS = /^(?:v-slot|#|slot-scope$|scope$)/
const LOOP = /^\s*\(?\s*([\w$]+)[^]*?\s(?:in|of)\s+([^]+)$/

const wordsIn = (code: string): string[] => code.match(/[A-Za-z_$][\w$]*/g) ?? []

/** Parses the expressions of one template, so that their variables lead to the script and to the lists of `v-for`. */
export class TemplateCode {
  /** The template's own variables. One that has a list is surely an item of it, wherever it stands. */
  private variables?: Map<string, string | undefined>

  constructor(
    private readonly module: SourceModule,
    private readonly elements: Element[],
  ) {}

  /** Gives the block that holds the statements. It throws where they do not parse. */
  parse(statements: string): Node {
    const variables = (this.variables ??= this.findVariables())
    const heads = new Map<string, string>()
    const declare = (name: string): void => {
      if (!variables.has(name) || heads.has(name)) return
      const list = variables.get(name)
      heads.set(name, '')
      wordsIn(list ?? '').forEach(declare)
      heads.delete(name)
      heads.set(name, list ? `for (const ${name} of (${list}\n))` : `for (const ${name} in {})`)
    }
    if (variables.size) wordsIn(statements).forEach(declare)
    const code = `${[...heads.values()].join('')}{${statements}\n}`
    const { program } = parseScript(code, { start: 0, end: code.length, lang: 'ts' })
    // Its offsets are not the file's.
    walk(program, (node) => (node.start = node.end = -1))
    this.module.scopes.addTemplateCode(program, /<script[^>]*\ssetup[\s>=]/.test(this.module.text))
    let block: Node = program.body[0]
    while (block.type === 'ForOfStatement' || block.type === 'ForInStatement') block = block.body
    return block
  }

  private findVariables(): Map<string, string | undefined> {
    const variables = new Map<string, string | undefined>()
    const tested: string[] = []
    for (const { attributes } of this.elements) {
      for (const [attribute, value = ''] of attributes) {
        if (/^v-(?:else-)?if$|^v-show$|^:is$/.test(attribute)) tested.push(...wordsIn(value))
        if (attribute !== 'v-for' && !SLOT_PROPS.test(attribute)) continue
        const [, item, list] = (attribute === 'v-for' && LOOP.exec(decoded(value))) || []
        for (const name of wordsIn(attribute === 'v-for' ? value.split(/\s(?:in|of)\s/)[0] : value))
          variables.set(name, name === item && !variables.has(name) ? list : undefined)
      }
    }
    // Some of the items may never become links.
    for (const name of tested) if (variables.has(name)) variables.set(name, undefined)
    return variables
  }
}
