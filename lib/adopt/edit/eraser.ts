// Takes code out of a file as a person would: its comments stay, and no empty line or comma is left over.
import type { Comment, Node } from '@babel/types'
import type MagicString from 'magic-string'
import type { SourceModule } from '../../app/source/source-module'
import { findLast, lastOf } from '../../built-ins'
import { magicString } from '../../codegen/pieces'
import { nextToken, parseMarked } from '../../markers/parse-marked'
import { encloses } from '../../syntax/nodes'
import { scriptsOf, type Span } from '../../syntax/parse'
import { indentAt, lineEndOf } from './code-style'

/** Stands where code was, until the lines are tidied. No text file has it. */
export const GONE = '\uffff'
/** Such a comment is about the code that goes, and would otherwise apply to the next. */
const FOR_TOOLS = /^\s*(?:webpack[A-Z]|eslint-disable-(?:next-)?line|@ts-(?:ignore|expect-error)|prettier-ignore)/

const isBlank = (line: string | undefined): boolean => line?.trim() === ''

function tidy(text: string): string {
  const kept: string[] = []
  let isInGap = false
  for (const line of text.split(/(?<=\n)/)) {
    const rest = line.replace(/(^[ \t]*|[[{])(?:\uffff[ \t]*)+/g, '$1').replace(/[ \t]*\uffff/g, '')
    const previous = lastOf(kept)
    const followsSpace = previous === undefined || /(?:^|[{[]|<script.*>)\s*$/.test(previous)
    if (line !== rest && isBlank(rest)) isInGap = true
    else if (!(isInGap && isBlank(line) && followsSpace)) {
      if (isInGap && /^\s*[}\]]|^<\/script/.test(line) && isBlank(previous)) kept.pop()
      kept.push(rest)
      isInGap = false
    }
  }
  if (isInGap && isBlank(lastOf(kept))) kept.pop()
  return kept.join('')
}

export class Eraser {
  readonly code: MagicString
  readonly lineEnd: string
  private readonly text: string
  private readonly comments: Comment[]
  private readonly erased: Span[] = []

  constructor({ text, file }: SourceModule) {
    this.text = text
    this.code = new (magicString().default)(text)
    this.lineEnd = lineEndOf(text)
    this.comments = scriptsOf(text, file).flatMap((script) => parseMarked(text, script, []).comments ?? [])
  }

  isErased(node: Node): boolean {
    return this.erased.some((span) => encloses(span, node))
  }

  /** A line break, and the indent of the line that an offset is in. */
  breakAt(offset: number): string {
    return this.lineEnd + indentAt(this.text, offset)
  }

  startsLine(offset: number): boolean {
    return /(?:^|\n)[ \t]*;?$/.test(this.text.slice(Math.max(offset - 200, 0), offset))
  }

  /** The comments inside stay, each followed by `newLine`. */
  erase(start: number, end: number, newLine = this.breakAt(start)): void {
    if (start >= end) return
    const inside = this.comments.filter((each) => encloses({ start, end }, each) && !FOR_TOOLS.test(each.value))
    const comments = inside.map((each) => this.text.slice(each.start!, each.end!) + newLine)
    this.code.update(start, end, comments.join('') + GONE)
    this.erased.push({ start, end })
    for (const comment of this.comments.filter(({ value }) => FOR_TOOLS.test(value))) {
      const [before, after] = [this.text.slice(comment.end!, start), this.text.slice(end, comment.start!)]
      const isAbove = comment.end! <= start && /^\s*$/.test(before) && this.startsLine(comment.start!)
      const isBehind = comment.start! >= end && /^[ \t,]*$/.test(after) && this.startsLine(start)
      if (isAbove || isBehind) this.code.update(comment.start!, comment.end!, GONE)
    }
  }

  /** In code with no semicolons, one at the start of a line guards the statement that follows it. */
  eraseStatement({ start, end }: Node): void {
    const nextGuard = /\s*\n\s*;$/.exec(this.text.slice(start!, end!))?.[0] ?? ''
    const hasGuard = this.text[start! - 1] === ';' && this.startsLine(start!)
    this.erase(start! - Number(hasGuard), end! - nextGuard.length)
  }

  /** Takes items out of a list, which ends in a comma afterwards only if it did before. */
  eraseItems(all: Node[], gone: Node[]): void {
    const eraseComma = (item: Node | undefined): boolean => {
      const next = item ? nextToken(this.text, item.end!) : -1
      if (this.text[next] === ',') this.code.update(next, next + 1, GONE)
      return this.text[next] === ','
    }
    for (const item of gone) {
      const lastKept = findLast(all, (each) => !gone.includes(each))
      // The semicolon of a declaration moves up to the last variable that stays.
      if (this.text[item.end!] === ';') this.erase(lastKept!.end!, item.end!)
      else this.erase(item.start!, item.end!)
      if (this.text[item.end!] !== ';' && !eraseComma(item)) eraseComma(lastKept)
    }
  }

  toString(): string {
    return tidy(this.code.toString())
  }
}
