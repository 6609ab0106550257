// Resolves a tag or directive name (a "question") to a file in the folders or to a resolver's result (an "answer").
import { registeredName } from '../entries'
import { pascalCase } from '../spellings'
import { globalFor } from './globals'
import type { AssetKind, IndexedFile, NameIndex } from './index-of-names'

/** A resolver's answer, in one shape. */
export interface Resolved {
  from: string
  /** The export. */
  name: string
  sideEffects: string[]
}

export type Answer = {
  lazy: boolean
  /** The file is the one that asks, and a global component of that name comes first. */
  isLastResort?: boolean
  /** Set for a marker's global component, which is only delivered. */
  globalName?: string
} & ({ file: IndexedFile } | { resolved: Resolved })

export type Global = Answer & { file: IndexedFile; globalName: string }

export const isGlobal = (answer: Answer | undefined): answer is Global => !!answer?.globalName

/** A name in PascalCase, with its kind: `component:PriceTag`. `askedIn` adds two lines. */
export type Question = `${AssetKind}:${string}`

export function questionOf(kind: AssetKind, name: string): Question {
  return `${kind}:${pascalCase(name)}`
}

export function splitQuestion(question: Question): [AssetKind, string] {
  const colon = question.indexOf(':')
  return [question.slice(0, colon) as AssetKind, question.slice(colon + 1)]
}

/**
 * Adds context to a question. It adds the asking file if that is an index, which often wraps a library's component of
 * its folder's name. It adds the tag as written, since two spellings can be two different globals.
 */
export function askedIn(question: Question, file: string, tag = ''): Question {
  return `${question}\n${/\/index\.[^/]+$/i.test(file) ? file : ''}\n${tag}`
}

/** The question itself, and for `LazyChart` also that for `Chart`. */
function readingsOf(asked: Question, isExcluded: Names['isExcluded']): Question[] {
  const [question] = asked.split('\n') as Question[]
  const readings = [...new Set([question, question.replace(/^component:Lazy(?=\p{Lu})/u, 'component:') as Question])]
  return readings.some((reading) => isExcluded(splitQuestion(reading)[1])) ? [] : readings
}

/** What answers come from. */
export interface Names {
  index: NameIndex
  resolved: ReadonlyMap<Question, Resolved | undefined>
  isExcluded(name: string): boolean
}

function fileAnswerTo(question: Question, readings: Question[], index: NameIndex): Answer | undefined {
  for (const [at, reading] of readings.entries()) {
    const [kind, name] = splitQuestion(reading)
    const file = index[kind].get(name)
    if (file) return { file, lazy: at > 0, isLastResort: !at && question.split('\n')[1] === file.path }
  }
  return undefined
}

function globalAnswerTo(question: Question, index: NameIndex): Answer | undefined {
  const [, , tag] = question.split('\n')
  const entry = tag && question.startsWith('component:') ? globalFor(tag, index.global) : undefined
  return entry && { file: entry.file, lazy: false, globalName: registeredName(entry) }
}

/** Lists the names that the resolvers must be called for before `answerTo` can answer. */
export function questionsForResolvers(question: Question, { index, isExcluded }: Names): Question[] {
  const readings = readingsOf(question, isExcluded)
  const answer = fileAnswerTo(question, readings, index)
  return answer && !answer.isLastResort ? [] : readings
}

export function answerTo(question: Question, { index, resolved, isExcluded }: Names): Answer | undefined {
  const readings = readingsOf(question, isExcluded)
  const answer = fileAnswerTo(question, readings, index)
  const reading = answer && !answer.isLastResort ? undefined : readings.find((each) => resolved.get(each))
  if (reading) return { resolved: resolved.get(reading)!, lazy: reading !== readings[0] }
  return answer && !answer.isLastResort ? answer : (globalAnswerTo(question, index) ?? answer)
}

/** Returns a string that is equal for two answers which generate the same code. */
export function fingerprintOf(answer: Answer | undefined): string {
  if (!answer) return ''
  const source =
    'file' in answer ? `${answer.file.path} ${answer.file.exported ?? ''}` : JSON.stringify(answer.resolved)
  return `${answer.lazy} ${answer.globalName ?? ''} ${source}`
}

const isRequest = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''

/**
 * Normalizes a resolver's result. Returns `undefined` if it has none of the forms that unplugin-vue-components accepts.
 */
export function readResolved(answer: unknown): Resolved | undefined {
  if (isRequest(answer)) return { from: answer, name: 'default', sideEffects: [] }
  const given = answer as Record<string, unknown>
  const [from, name] = given.path === undefined ? [given.from, given.name] : [given.path, given.importName]
  const sideEffects = [given.sideEffects || []]
    .flat()
    .map((effect) => (effect as { from?: unknown } | null)?.from ?? effect)
  const exported = name ?? 'default'
  return isRequest(from) && isRequest(exported) && sideEffects.every(isRequest)
    ? { from, name: exported, sideEffects }
    : undefined
}
