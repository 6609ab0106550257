import type { File } from '@babel/types'
import { parseScript, type Script, type Span, type SyntaxFault } from '../syntax/parse'

const GAP = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y

/** The offset of the next token, past white space and comments. */
export function nextToken(source: string, from: number): number {
  GAP.lastIndex = from
  GAP.exec(source)
  return GAP.lastIndex
}

function blank(source: string, start: number, end: number): string {
  return source.slice(0, start) + ' '.repeat(end - start) + source.slice(end)
}

/** The comma goes too, or an object literal would have two in a row. */
function blankPlaceholder(source: string, { start, end }: Span): string {
  const blanked = blank(source, start, end)
  const next = nextToken(source, end)
  const isItem =
    source[next] === ',' && /[,[{]\s*$/.test(source.slice(0, start).replace(/\s*(?:\/\/.*|\/\*.*\*\/)\s*$/, ''))
  return isItem ? blank(blanked, next, next + 1) : blanked
}

/** Parses a script that still holds placeholders, such as `%NAME%`, from this rule or another. */
export function parseMarked(source: string, script: Script, placeholders: Span[]): File {
  let text = placeholders.reduce(blankPlaceholder, source)
  for (;;) {
    try {
      return parseScript(text, script)
    } catch (error) {
      const { pos = -1 } = error as SyntaxFault
      const other = [...text.matchAll(/%[A-Za-z_][\w-]*%/g)]
        .map(({ 0: name, index }) => ({ start: index, end: index + name.length }))
        .find(({ start, end }) => start <= pos && pos <= nextToken(text, end))
      if (!other) throw error
      text = blankPlaceholder(text, other)
    }
  }
}
