import type MagicString from 'magic-string'

/** Text taken from one of the user's files, which the source map points back into. */
export interface Excerpt {
  file: string
  content: MagicString
}

/**
 * A statement, or list items with their final comma. A string is ours, and may be joined with
 * others on one line; it holds line breaks only for a reader's sake, or inside a user's function.
 */
export type Piece = string | Excerpt

/** Where a marker stands. */
export type Position = 'statements' | 'array' | 'object'

export function magicString(): typeof import('magic-string') {
  return require('magic-string') as typeof import('magic-string')
}
