import fs from 'node:fs'
import { statOf, unlessGone } from './listing'

export interface FileText {
  /** With no byte-order mark. Bytes that do not decode are U+FFFD. */
  text: string
  encoding: 'utf-8' | 'utf-16' | 'unknown'
}

/** Picks out what matters in a file. The result is plain data: it is cached, and compared to tell whether a save counts. */
export type Extract<Fact> = (content: FileText, file: string) => Fact

// Given only the name of the encoding, Node builds such an object for every file, which shows in a profile.
const AS_TEXT = { encoding: 'utf8', flag: 'r' } as const

function decode(bytes: Buffer): FileText {
  // Without a byte-order mark, UTF-16 shows in the zero bytes of its ASCII characters.
  const little = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)
  const big = (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0
  const text = new TextDecoder(little ? 'utf-16le' : big ? 'utf-16be' : 'utf-8').decode(bytes)
  if (little || big) return { text, encoding: 'utf-16' }
  return {
    text,
    encoding: Buffer.from(bytes.toString()).toString('binary') === bytes.toString('binary') ? 'utf-8' : 'unknown',
  }
}

export function readText(file: string): FileText | undefined {
  return unlessGone(file, (): FileText => {
    const text = fs.readFileSync(file, AS_TEXT)
    if (text.includes('\ufffd') || text[0] === '\0' || text[1] === '\0') return decode(fs.readFileSync(file))
    return { text: text[0] === '\ufeff' ? text.slice(1) : text, encoding: 'utf-8' }
  })
}

export function readFact<Fact>(file: string, extract: Extract<Fact>): Fact | undefined {
  const content = readText(file)
  return content && extract(content, file)
}

const cache = new WeakMap<Extract<unknown>, Map<string, { stamp: string; fact: unknown }>>()

/** As `readFact`, but reads the file only if it has changed since this process last did. */
export function readCachedFact<Fact>(file: string, extract: Extract<Fact>): Fact | undefined {
  if (!cache.has(extract)) cache.set(extract, new Map())
  const facts = cache.get(extract)!
  const stats = statOf(file)
  const stamp = stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
  const known = facts.get(file)
  if (known && known.stamp === stamp) return known.fact as Fact
  facts.delete(file)
  if (!stats || !stamp) return undefined

  // A second save within one tick of the file system's clock would leave the stamp as it is.
  const tick = stats.ctimeMs % 1000 === 0 ? 2000 : 20
  const settled = Math.abs(Date.now() - stats.ctimeMs) > tick
  const fact = readFact(file, extract)
  if (settled) facts.set(file, { stamp, fact })
  return fact
}
