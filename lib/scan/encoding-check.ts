import { inspect } from 'node:util'
import { getBOMEncoding } from 'whatwg-encoding'
import { problems } from '../diagnostics/catalogue'
import { attempt, Diagnostic, lineAt } from '../diagnostics/diagnostic'
import type { Extract } from './read-file'

const REPLACEMENT = '\ufffd'

const isValidUtf8 = (bytes: Buffer): boolean => Buffer.from(bytes.toString()).equals(bytes)

/**
 * Wraps an extractor whose result goes into routes, so that a file in the wrong encoding is an error that says so. A
 * file that `isBundled` cannot be UTF-16 at all, as bundlers read only UTF-8.
 */
export function withEncodingCheck<Fact>(extract: Extract<Fact>, { isBundled = false } = {}): Extract<Fact> {
  return (content, file) => {
    const { text, bytes } = content
    const isUtf16 = getBOMEncoding(bytes)?.startsWith('UTF-16')
    // With no byte-order mark, UTF-16 is read as UTF-8, and every other character is a zero.
    if (isUtf16 ? isBundled : text.slice(0, 2).includes('\0'))
      throw new Diagnostic(problems.wrongEncoding('UTF-16'), { file, line: 1 })
    if (isUtf16 || !text.includes(REPLACEMENT) || isValidUtf8(bytes)) return extract(content, file)

    // Bytes that are not UTF-8 do no harm in a template or a comment, which the routes do not hold.
    const read = attempt(() => ({ fact: extract(content, file) }))
    if (read && !inspect(read, { depth: null, maxArrayLength: null, maxStringLength: null }).includes(REPLACEMENT))
      return read.fact
    const line = lineAt(text, text.indexOf(REPLACEMENT))
    throw new Diagnostic(problems.wrongEncoding('not valid UTF-8'), { file, line })
  }
}
