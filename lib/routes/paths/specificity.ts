import { isOptional, type Parameter, type Segment } from './patterns'

// The scores follow the ranking of Routers 4 and 5, so that an address shows the same page on all three.
const TEXT = 80

/**
 * The pattern of a catch-all that must not be empty. It differs from `.+` so that it can be told from a user's pattern,
 * and ranked as a catch-all.
 */
export const NOT_EMPTY = '..*'

function scoreOf(token: string | Parameter): number {
  if (typeof token === 'string') return TEXT
  const constraint = token.constraint === '.*' || token.constraint === NOT_EMPTY ? -45 : token.constraint ? 10 : 0
  return 60 + constraint - (token.optional ? 8 : 0) - (token.repeated ? 20 : 0)
}

export function isText(segment: Segment): segment is [string] {
  return segment.length === 1 && typeof segment[0] === 'string'
}

const PLAIN_RANK = [Infinity]

/** Scores a path. Compare two scores element by element: the first higher number marks the more specific path. */
export function rankOf(segments: Segment[] | undefined): number[] {
  if (!segments || segments.every(isText)) return PLAIN_RANK
  const scores: number[] = []
  for (const segment of segments) {
    if (isText(segment)) scores.push(TEXT + 1)
    else scores.push(...segment.map(scoreOf), -Infinity)
  }
  // The end of a path ranks below any further segment but a catch-all. With no optional segment so far,
  // it also ranks above an optional one: `/:user` comes before `/:user/:tab?`.
  scores.push(segments.some(isOptional) ? 20 : 55)
  return scores
}

export function compareRanks(a: number[], b: number[]): number {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return a[at] > b[at] ? -1 : 1
  return 0
}
