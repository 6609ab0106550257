// Finds the `import()` calls of a typical route table without Babel, whose parser would take a tenth of a small app's
// start.
import vm from 'node:vm'
import type { ImportExpression } from '@babel/types'

const COMMENT = String.raw`\/\/.*(?!.)|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/`
const GAP = String.raw`(?:\s|${COMMENT})*`
const PLAIN_STRING = String.raw`'[^'\\\n]*'|"[^"\\\n]*"`
const STRING = String.raw`'[^'\\\n]*(?:\\.[^'\\\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"`
/** Nothing in its `${…}` can hide its end. */
const TEMPLATE = /`[^`\\$]*(?:(?:\\.|\$(?!\{)|\$\{[\w$.\s]*\})[^`\\$]*)*`/.source
const NAME_CHARACTER = String.raw`[\w$]|[^\s!-~]`
const keyword = (word: string): string => `(?<!${NAME_CHARACTER})${word}(?!${NAME_CHARACTER})`
const STATIC_IMPORT = String.raw`${keyword('import')}(?:[\w$*{},\s]+from)?\s*(?:${PLAIN_STRING})`
const EXPORT = String.raw`${keyword('export')}\s*(?:${keyword('default')}|(?=\{|${keyword('(?:const|let|var|function|class)')}))`

const TOKEN = new RegExp(
  [
    `(?<call>${keyword('import')}\\(${GAP})(?<request>${PLAIN_STRING})${GAP}\\)`,
    `(?<moduleSyntax>${STATIC_IMPORT}|${EXPORT})`,
    // Only a parser can tell a RegExp from a division, or a member that is named `import` from the call.
    `(?<doubt>${keyword('(?:import|require)')}|\\.${GAP}import|<!--|-->)`,
    COMMENT,
    STRING,
    TEMPLATE,
    '(?<stray>[/\'"`#\\\\])',
  ].join('|'),
  'g',
)

function readPlainly(source: string): ImportExpression[] | undefined {
  const calls: ImportExpression[] = []
  let [script, copied] = ['', 0]
  for (const { 0: text, index: start = 0, groups } of source.matchAll(TOKEN)) {
    const { call, request, moduleSyntax, doubt, stray } = groups!
    const end = start + text.length
    if (doubt || stray) return undefined
    if (moduleSyntax) {
      script += source.slice(copied, start) + (text.endsWith('default') ? ';_=' : ';')
      copied = end
    } else if (call) {
      const at = start + call.length
      const literal = {
        type: 'StringLiteral',
        value: request.slice(1, -1),
        start: at,
        end: at + request.length,
      } as const
      calls.push({ type: 'ImportExpression', source: literal, start, end })
    }
  }
  // Nothing is run. Node refuses broken syntax, and also JSX and types, in which what looks like a call may be none.
  new vm.Script(script + source.slice(copied))
  return calls
}

/**
 * Returns a script's `import()` calls if each has a plain string, and it has no other lazy call or non-standard syntax.
 * Otherwise it returns `undefined`, and the script needs the parser.
 */
export function plainImportsIn(source: string): ImportExpression[] | undefined {
  try {
    return readPlainly(source)
  } catch {
    // Besides Node's refusal, a huge token can overflow the pattern's stack.
    return undefined
  }
}
