import type { Node } from '@babel/types'
import type { SourceModule } from '../../app/source/source-module'
import { parseScript, walk } from '../../syntax/parse'
import { chainOf, decoded, type Element } from '../elements'

const SLOT_PROPS = /^(?:v-slot|#|slot-scope$|scope$)/
/** The first alias of a `v-for`, the others, and the list. */
const LOOP = /^\s*\(?\s*([\w$]+|\{[^]*\}|\[[^]*\])([^]*?)\s(?:in|of)\s+([^]+)$/

export const wordsIn = (code: string): string[] => code.match(/[A-Za-z_$][\w$]*/g) ?? []

const unknownVariables = (code: string): string[] =>
  wordsIn(code.replace(/[\w$]+\s*:|=[^,}]*/g, '')).map((name) => `for (const ${name} of unknown())`)

/** Parses the expressions of one template, so that their variables lead to the script and to the lists of `v-for`. */
export class TemplateCode {
  /** For each element, the expressions that must be true for it to show. */
  private conditions?: Map<Element, string[]>

  constructor(
    private readonly module: SourceModule,
    private readonly elements: Element[],
  ) {}

  /** Gives the block that holds the statements. It throws where they do not parse. */
  parse(statements: string, element: Element): Node {
    const code = `${this.loopsAround(element, statements).join('')}{${statements}\n}`
    const { program } = parseScript(code, { start: 0, end: code.length, lang: 'ts' })
    // Its offsets are not the file's.
    walk(program, (node) => (node.start = node.end = -1))
    this.module.scopes.addTemplateCode(program, this.module.hasScriptSetup)
    let block: Node = program.body[0]
    while (block.type === 'ForOfStatement') block = block.body
    return block
  }

  /** A `for…of` for each variable of the template that the statements need. A `v-if` on the way filters its list. */
  private loopsAround(element: Element, statements: string): string[] {
    const needed = new Set(wordsIn(statements))
    const isNeeded = (code: string): boolean => wordsIn(code).some((word) => needed.has(word))
    const [heads, conditions]: string[][] = [[], []]
    for (const each of chainOf(element).reverse()) {
      conditions.push(...((this.conditions ??= this.findConditions()).get(each) ?? []))
      for (const [attribute, value = ''] of each.attributes)
        if (SLOT_PROPS.test(attribute) && isNeeded(value)) heads.unshift(...unknownVariables(value))
      const [, item, others, list] = LOOP.exec(decoded(each.attributes.get('v-for') ?? '')) ?? []
      if (!item || !isNeeded(item + others)) continue
      const tests = conditions.filter((test) => wordsIn(test).some((word) => wordsIn(item).includes(word)))
      const filters = tests.map((test) => `.filter((${item}) => (${test}\n))`).join('')
      heads.unshift(...unknownVariables(others), `for (const ${item} of (${list}\n)${filters})`)
      for (const word of wordsIn(list)) needed.add(word)
    }
    return heads
  }

  private findConditions(): Map<Element, string[]> {
    const conditions = new Map<Element, string[]>()
    /** For each parent, the tests of the `v-if` chain that its latest child belongs to. */
    const chains = new Map<Element | undefined, string[]>()
    for (const element of this.elements) {
      const valueOf = (name: string): string[] => [element.attributes.get(name) ?? []].flat().map(decoded)
      const earlier = ['v-else', 'v-else-if'].some((name) => element.attributes.has(name))
        ? (chains.get(element.parent) ?? [])
        : []
      const own = ['v-if', 'v-else-if'].flatMap(valueOf)
      chains.set(element.parent, [...earlier, ...own])
      const picksTag = valueOf(':is').map((code) => `unknown(${code}\n)`)
      conditions.set(element, [...earlier.map((test) => `!(${test}\n)`), ...own, ...valueOf('v-show'), ...picksTag])
    }
    return conditions
  }
}
