import fs from 'node:fs'
import { decode } from 'whatwg-encoding'
import { CLOCK_TICK_MS, statOf, unlessGone } from './listing'

export interface FileText {
  /** Decoded as its byte-order mark says, or else as UTF-8. Bytes that do not decode are U+FFFD. */
  text: string
  bytes: Buffer
}

/** Picks out what matters in a file. The result is plain data: it is cached, and compared to tell whether a save counts. */
export type Extract<Fact> = (content: FileText, file: string) => Fact

export function readFact<Fact>(file: string, extract: Extract<Fact>): Fact | undefined {
  const bytes = unlessGone(file, () => fs.readFileSync(file))
  return bytes && extract({ text: decode(bytes, 'UTF-8'), bytes }, file)
}

export function readText(file: string): string | undefined {
  return readFact(file, ({ text }) => text)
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
  const tick = stats.ctimeMs % 1000 === 0 ? 2000 : CLOCK_TICK_MS
  const settled = Math.abs(Date.now() - stats.ctimeMs) > tick
  const fact = readFact(file, extract)
  if (settled) facts.set(file, { stamp, fact })
  return fact
}
