import { escapeRegExp } from '../syntax/regexp'

/** How sure it is that a comment is the marker. `remarked`: other text follows it in the same comment. */
export type Likeness = 'exact' | 'remarked'

export const TRACE_START = '/* generated:'

/** The text of a marker, and the forms it can have in a file: a comment or a placeholder. */
export class Marker {
  /** The text that a comment must have. */
  private readonly body: string
  /** Whether the marker is itself a comment, as opposed to a placeholder such as `%ROUTES%`. */
  readonly isComment: boolean
  /** A filled marker leaves this comment behind, so that further rules can fill the same place. */
  readonly trace: string

  constructor(readonly text: string) {
    const comment = /^\/\/(.*\S.*)$|^\/\*(.*\S.*)\*\/$/s.exec(text)
    this.isComment = !!comment
    this.body = normalize(comment ? (comment[1] ?? comment[2]) : text)
    this.trace = `${TRACE_START}${encodeURIComponent(this.body).replace(/\*/g, '%2A').replace(/%/g, '.')} */`
  }

  /** A quick test that saves parsing most files. */
  mayBeIn(source: string): boolean {
    return this.body.split(' ').every((word) => source.includes(word)) || source.includes(this.trace)
  }

  likenessOf(comment: string): Likeness | undefined {
    const text = normalize(comment)
    if (text === this.body || `/*${comment}*/` === this.trace) return 'exact'
    if (!text.startsWith(this.body)) return undefined
    const remark = text.slice(this.body.length)
    if (/^ ?\/[/*]/.test(remark)) return 'exact'
    // After a marker that is a plain word, more words make a sentence, and no remark.
    return !/\w$/.test(this.body) || /^(?::| [-–—#(])/.test(remark) ? 'remarked' : undefined
  }

  /** The offsets of a placeholder, as a whole word. Some may lie in strings or comments. */
  placeholdersIn(source: string): number[] {
    if (this.isComment) return []
    const escaped = escapeRegExp(this.text)
    const [before, after] = [
      /^[\w$]/.test(this.text) ? '(?<![\\w$])' : '',
      /[\w$]$/.test(this.text) ? '(?![\\w$])' : '',
    ]
    return [...source.matchAll(new RegExp(before + escaped + after, 'g'))].map((match) => match.index)
  }
}

function normalize(comment: string): string {
  return comment
    .replace(/^[ \t]*\*+/gm, '')
    .trim()
    .replace(/\s+/g, ' ')
}
