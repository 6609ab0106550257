// What a name stands for: a file of the folders, or what a resolver says.
import type { SourceFile } from '../../scan/scan'
import { pascalCase, type AssetKind, type NameIndex } from './index-of-names'

/** A resolver's answer, in one shape. */
export interface Resolved {
  from: string
  /** The export. */
  name: string
  sideEffects: string[]
}

/** `isLastResort`: the file is the one that asks, and a global component of that name comes first. */
export type Answer = { lazy: boolean; isLastResort?: boolean } & ({ file: SourceFile } | { resolved: Resolved })

/** A name in PascalCase, with its kind: `component:PriceTag`. For `askedByIndex`, a line with a file follows. */
export type Question = `${AssetKind}:${string}`

export function questionOf(kind: AssetKind, name: string): Question {
  return `${kind}:${pascalCase(name)}`
}

export function splitQuestion(question: Question): [AssetKind, string] {
  const colon = question.indexOf(':')
  return [question.slice(0, colon) as AssetKind, question.slice(colon + 1)]
}

/** An index file that uses the name of its folder may well wrap a library's component of that name. */
export function askedByIndex(question: Question, file: string): Question {
  return /\/index\.[^/]+$/i.test(file) ? `${question}\n${file}` : question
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
    if (file) return { file, lazy: at > 0, isLastResort: !at && question.endsWith(`\n${file.path}`) }
  }
  return undefined
}

/** What the resolvers have to be asked before `answerTo` can answer. */
export function questionsForResolvers(question: Question, { index, isExcluded }: Names): Question[] {
  const readings = readingsOf(question, isExcluded)
  const answer = fileAnswerTo(question, readings, index)
  return answer && !answer.isLastResort ? [] : readings
}

export function answerTo(question: Question, { index, resolved, isExcluded }: Names): Answer | undefined {
  const readings = readingsOf(question, isExcluded)
  const answer = fileAnswerTo(question, readings, index)
  const reading = answer && !answer.isLastResort ? undefined : readings.find((each) => resolved.get(each))
  return reading ? { resolved: resolved.get(reading)!, lazy: reading !== readings[0] } : answer
}

/** Equal for two answers that give the same code. */
export function fingerprintOf(answer: Answer | undefined): string {
  return answer ? `${answer.lazy} ${'file' in answer ? answer.file.path : JSON.stringify(answer.resolved)}` : ''
}

const isRequest = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''

/** Gives `undefined` for an answer that has none of the forms that unplugin-vue-components takes. */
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
