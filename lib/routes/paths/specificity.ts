import { isOptional, type Parameter, type Segment } from './patterns'

// The scores follow the ranking of Routers 4 and 5, so that an address shows the same page on all three.
const TEXT = 80

function scoreOf(token: string | Parameter): number {
  if (typeof token === 'string') return TEXT
  const constraint = token.constraint === '.*' ? -45 : token.constraint ? 10 : 0
  return 60 + constraint - (token.optional ? 8 : 0) - (token.repeated ? 20 : 0)
}

export function isText(segment: Segment): segment is [string] {
  return segment.length === 1 && typeof segment[0] === 'string'
}

/** A list of numbers: the higher at the first difference is the more specific path. */
export function rankOf(segments: Segment[]): number[] {
  const scores = segments.flatMap((segment) => (isText(segment) ? [TEXT + 1] : [...segment.map(scoreOf), -Infinity]))
  // The end of a path ranks below any further segment but a catch-all. With no optional segment so far,
  // it also ranks above an optional one: `/:user` comes before `/:user/:tab?`.
  return [...scores, segments.some(isOptional) ? 0 : 55]
}

export function compareRanks(a: number[], b: number[]): number {
  const at = a.findIndex((score, index) => score !== b[index])
  return at < 0 ? 0 : a[at] > b[at] ? -1 : 1
}

function repeats(segment: Segment): boolean {
  return segment.some((token) => typeof token !== 'string' && (token.repeated || !!token.constraint))
}

/** Whether some address might match both paths. It errs towards yes. */
export function mayOverlap(a: Segment[], b: Segment[]): boolean {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const [left, right] = [a[index], b[index]] as (Segment | undefined)[]
    if ([left, right].some((segment) => segment && (isOptional(segment) || repeats(segment)))) return true
    if (!left || !right) return false
    if (isText(left) && isText(right) && left[0].toLowerCase() !== right[0].toLowerCase()) return false
  }
  return true
}
