/**
 * Whether a word is probably a typo of the right one: wrong case, a plural, a letter missing or doubled, or two letters
 * swapped. A different letter counts only in a long word, since `beta` is no typo of `meta`.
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
