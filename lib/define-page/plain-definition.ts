import { parsePlainJson5 } from '../sfc/block-languages'
import { findBlocks } from '../sfc/blocks'
import { isPlainObject } from '../plain-data'

const CALL =
  /definePage\((\{(?:[^'"`/()]|'[^'\\\n]*'|"[^"\\\n]*")*\})\s*\)[ \t]*(?:;|\r?\n\s*(?![\s.([`+\-*/%,?&|^=<>]|in(?:stanceof)?\b)|$)/y
const STRINGS_AND_COMMENTS = /'[^'\\\n]*'|"[^"\\\n]*"|\/\/.*|\/\*[^]*?\*\//g
const BRACKETS = /\([^()[\]{}]*\)|\[[^()[\]{}]*\]|\{[^()[\]{}]*\}/g
const SIMPLE_STATEMENTS =
  /^(?:\s*(?:import|const|let)\b[\w$ \t=.,*]*(?<=[\w$])(?<!\b(?:await|new|void|typeof|delete|in|instanceof|const|let|import|from|as))[ \t]*;?[ \t]*\r?\n)*\s*$/

/** Whether the code is imports and plain declarations, each of them finished. */
function isSimple(code: string): boolean {
  let text = code.replace(STRINGS_AND_COMMENTS, (token) => (token[0] === '/' ? '' : '0'))
  if (/['"`/\\]/.test(text)) return false
  for (let before; text !== before;) text = (before = text).replace(BRACKETS, '0')
  return SIMPLE_STATEMENTS.test(text)
}

/**
 * Reads the common case, one `definePage` call with plain data near the top, many times faster than Babel would.
 * Returns `undefined` for anything else.
 */
export function readPlainDefinition(text: string, file: string): Record<string, unknown> | undefined {
  const at = text.indexOf('definePage')
  if (text.includes('definePage', at + 1)) return undefined
  const script = file.endsWith('.vue')
    ? findBlocks(text).find(({ tag, start, end }) => tag === 'script' && start <= at && at < end)
    : { start: 0, end: text.length }
  const before = script && text.slice(script.start, at)
  if (before === undefined || !/(?:^|\n)[ \t]*$/.test(before) || !isSimple(before)) return undefined
  CALL.lastIndex = 0
  const [, argument] = CALL.exec(text.slice(at, script!.end)) ?? []
  const fields = argument && parsePlainJson5(argument)
  return isPlainObject(fields) ? fields : undefined
}
