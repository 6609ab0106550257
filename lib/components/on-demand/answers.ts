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

export type Answer = { lazy: boolean } & ({ file: SourceFile } | { resolved: Resolved })

/** A name in PascalCase, with its kind: `component:PriceTag`. */
export type Question = `${AssetKind}:${string}`

export function questionOf(kind: AssetKind, name: string): Question {
  return `${kind}:${pascalCase(name)}`
}

export function splitQuestion(question: Question): [AssetKind, string] {
  const colon = question.indexOf(':')
  return [question.slice(0, colon) as AssetKind, question.slice(colon + 1)]
}

/** The question itself, and for `LazyChart` also that for `Chart`. */
function readingsOf(question: Question): Question[] {
  const plain = question.replace(/^component:Lazy(?=\p{Lu})/u, 'component:') as Question
  return plain === question ? [question] : [question, plain]
}

function fileFor(question: Question, index: NameIndex): SourceFile | undefined {
  const [kind, name] = splitQuestion(question)
  return index[kind].get(name)
}

/** What the resolvers have to be asked before `answerTo` can answer. */
export function questionsForResolvers(question: Question, index: NameIndex): Question[] {
  const readings = readingsOf(question)
  return readings.some((reading) => fileFor(reading, index)) ? [] : readings
}

export function answerTo(
  question: Question,
  index: NameIndex,
  known: ReadonlyMap<Question, Resolved | undefined>,
): Answer | undefined {
  const readings = readingsOf(question)
  for (const reading of readings) {
    const file = fileFor(reading, index)
    if (file) return { file, lazy: reading !== question }
  }
  const reading = readings.find((each) => known.get(each))
  return reading && { resolved: known.get(reading)!, lazy: reading !== question }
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
