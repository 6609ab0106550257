import { problems, type Problem } from '../diagnostics/catalogue'
import { lineAt, reasonOf } from '../diagnostics/diagnostic'
import { MAX_DEPTH } from '../limits'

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

const parseJson5: Parse = (text, fail) => {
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

const parseYaml: Parse = (indented, fail) => {
  const yaml = require('yaml') as typeof import('yaml')
  const text = dedent(indented)
  const broken = (reason: string, offset = 0): never => fail(problems.brokenBlock('YAML', reason), lineAt(text, offset))

  // Token by token, to stop at too deep a nesting before the recursive steps meet it.
  const parser = new yaml.Parser()
  const tokens: import('yaml').CST.Token[] = []
  for (const lexeme of new yaml.Lexer().lex(text)) {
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
  if (fault) broken(fault.message, fault.pos[0])
  if (second) broken('it holds a second document', second.range[0])
  let aliases = 0
  yaml.visit(document, {
    Alias(_, alias) {
      if (++aliases > 100) fail(problems.tooManyAliases(), lineAt(text, alias.range?.[0] ?? 0))
    },
    Map(_, map) {
      const keys = new Set<string>()
      for (const { key } of map.items) {
        if (!yaml.isScalar(key)) continue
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
