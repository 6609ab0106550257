import { problems, type Problem } from '../diagnostics/catalogue'
import { lineAt, reasonOf } from '../diagnostics/diagnostic'
import { MAX_DEPTH, MAX_YAML_TOKENS } from '../limits'

/** Throws the problem, at a line of the block's text. */
export type Fail = (problem: Problem, line?: number) => never

/** Gives `undefined` for text that holds only comments. */
type Parse = (text: string, fail: Fail) => unknown

let json5: typeof import('json5') | undefined

function json5Result(text: string): { value?: unknown; error?: Error & { lineNumber: number } } {
  json5 ??= require('json5') as typeof import('json5')
  try {
    return { value: json5.parse(text) }
  } catch (error) {
    return { error: error as Error & { lineNumber: number } }
  }
}

const PLAIN_TOKEN = /"[^"]*"|'([^'"]*)'|(?<![\w$])([A-Za-z_$][\w$]*)(?=\s*:)|(?<![[{,\s])\s*,(?=\s*[}\]])/g

/**
 * Parses the common JSON5 (bare keys, single quotes, trailing commas) with `JSON.parse`, which is many times faster.
 * Returns `undefined` for anything else.
 */
export function parsePlainJson5(text: string): unknown {
  if (text.includes('\\')) return undefined
  try {
    return JSON.parse(
      text.replace(PLAIN_TOKEN, (token, quoted?: string, key?: string) => {
        const content = quoted ?? key
        return content !== undefined ? `"${content}"` : token[0] === '"' ? token : ''
      }),
    )
  } catch {
    return undefined
  }
}

const parseJson5: Parse = (text, fail) => {
  const plain = parsePlainJson5(text)
  if (plain !== undefined) return plain
  const { value, error } = json5Result(text)
  if (!error) return value
  if (json5Result(`${text}\nnull`).value === null) return undefined
  return fail(problems.brokenBlock('JSON5', error.message.replace(/^JSON5: | at \d+:\d+$/g, '')), error.lineNumber)
}

const parseJson: Parse = (text, fail) => {
  try {
    return JSON.parse(text)
  } catch (error) {
    // V8 gives a position for some faults, and only a quotation for others.
    const [, position] = /at position (\d+)/.exec(reasonOf(error)) ?? []
    const [, quoted] = /, (?:\.\.\.)?"([^]*)"(?:\.\.\.)? is not valid JSON/.exec(reasonOf(error)) ?? []
    const line = position
      ? lineAt(text, Number(position))
      : (json5Result(text).error?.lineNumber ?? lineAt(text, text.indexOf(quoted) + quoted.length / 2))
    return fail(
      problems.brokenBlock('JSON', reasonOf(error).replace(/(?: in JSON)? at position.*|, \.*"[^]*/, '')),
      line,
    )
  }
}

/** Editors indent a block's content, with tabs too, which YAML does not allow. */
function dedent(text: string): string {
  const indent = /^[ \t]*(?=[^\s#])/m.exec(text)?.[0]
  if (!indent?.includes('\t')) return text
  return text.replace(/^[ \t]+/gm, (space) => (space.startsWith(indent) ? space.slice(indent.length) : space))
}

/** YAML reads `{ middleware:auth }` as one key with no value. */
const lacksSpace = ({ type, value }: import('yaml').Scalar): boolean =>
  type === 'PLAIN' && /^[\w$-]+\s*(?::\S|：)/.test(String(value))

export const TAB_INDENT = /^ *\t\s*[^\s#]/m
const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000]/
/** Where YAML needs a real space: in the indentation, and after a key's colon or a list's dash. */
const MISPLACED_SPACE = new RegExp(`^(?:[\\w$-]+:|-)?(${ODD_SPACE.source})`)

/** The parser's own message for these speaks of columns and implicit keys, and the character cannot be seen. */
function failOnWhiteSpace(text: string, line: number, fail: Fail): void {
  const lines = text.split('\n')
  // The parser may notice it a line early or late.
  for (const at of [line, line + 1, line - 1]) {
    const content = lines[at - 1] ?? ''
    const [odd] = ODD_SPACE.exec(content) ?? []
    if (content.search(TAB_INDENT) === 0) fail(problems.tabInYaml(), at)
    if (odd) fail(problems.oddSpaceInYaml(odd), at)
  }
}

const parseYaml: Parse = (indented, fail) => {
  const yaml = require('yaml') as typeof import('yaml')
  const text = dedent(indented)
  const broken = (reason: string, offset = 0): never => fail(problems.brokenBlock('YAML', reason), lineAt(text, offset))

  // Token by token, to stop at too deep a nesting before the recursive steps meet it.
  const parser = new yaml.Parser()
  const tokens: import('yaml').CST.Token[] = []
  let count = 0
  for (const lexeme of new yaml.Lexer().lex(text)) {
    if (++count > MAX_YAML_TOKENS) fail(problems.tooManyTokens())
    tokens.push(...parser.next(lexeme))
    if (parser.stack.length > MAX_DEPTH + 3) fail(problems.tooDeep('The route block'), lineAt(text, parser.offset))
  }
  tokens.push(...parser.end())

  // The library's own check of keys takes quadratic time.
  const [document, second] = new yaml.Composer({ uniqueKeys: false, logLevel: 'error' }).compose(
    tokens,
    true,
    text.length,
  )
  const [fault] = [...document.errors, ...document.warnings]
  if (fault) failOnWhiteSpace(text, lineAt(text, fault.pos[0]), fail)
  if (fault) broken(fault.message, fault.pos[0])
  if (second) broken('it holds a second document', second.range[0])
  let aliases = 0
  yaml.visit(document, {
    Alias(_, alias) {
      if (++aliases > 100) fail(problems.tooManyAliases(), lineAt(text, alias.range?.[0] ?? 0))
    },
    Scalar(role, { type, value, range }) {
      const [, odd] = (type === 'PLAIN' && MISPLACED_SPACE.exec(String(value))) || []
      if (!odd) return
      // A value on its key's line is text, whatever it holds.
      const isIndented = role === 'key' || /(?:^|\n) *$/.test(text.slice(0, range?.[0]))
      if (isIndented) fail(problems.oddSpaceInYaml(odd), lineAt(text, range?.[0] ?? 0))
    },
    Map(_, map) {
      const keys = new Set<string>()
      for (const { key, value } of map.items) {
        if (!yaml.isScalar(key)) continue
        if (!value && lacksSpace(key))
          fail(problems.colonWithoutSpace(String(key.value)), lineAt(text, key.range?.[0] ?? 0))
        if (keys.has(String(key.value))) broken(`the key "${key.value}" stands twice`, key.range?.[0])
        keys.add(String(key.value))
      }
    },
  })
  try {
    return document.toJS({ maxAliasCount: 101 }) ?? undefined
  } catch (error) {
    return /alias count/i.test(reasonOf(error)) ? fail(problems.tooManyAliases()) : broken(reasonOf(error))
  }
}

export const blockLanguages = new Map<string, Parse>([
  ['json5', parseJson5],
  ['json', parseJson],
  ['yaml', parseYaml],
  ['yml', parseYaml],
])
