/**
 * Whether a word is likely a slip for the right one: by its case, a plural, a letter left out or doubled, or two letters
 * swapped. Only in a long word does any other letter count, as `beta` and `game` are words of their own.
 */
export function isNearMiss(word: string, right: string): boolean {
  if (word === right || Math.abs(word.length - right.length) > 2) return false
  const [typed, meant] = [word, right].map((each) => each.toLowerCase().replace(/[-_]/g, ''))
  if (typed === meant || typed === `${meant}s` || typed === `${meant}es`) return true
  if (meant.length > 7) {
    const { distance } = require('fastest-levenshtein') as typeof import('fastest-levenshtein')
    return distance(typed, meant) <= 2
  }
  return [...meant].some((letter, at) => {
    const [before, after] = [meant.slice(0, at), meant.slice(at + 1)]
    const slips = [before + letter + letter + after, before + after.slice(0, 1) + letter + after.slice(1)]
    return slips.includes(typed) || (meant.length > 4 && typed === before + after)
  })
}
