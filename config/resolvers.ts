import { inspect } from 'node:util'
import {
  askedIn,
  questionsForResolvers,
  readResolved,
  splitQuestion,
  type Names,
  type Question,
  type Resolved,
} from '../lib/components/on-demand/answers'
import { exclusionOf, type NameIndex } from '../lib/components/on-demand/index-of-names'
import { guessQuestions } from '../lib/components/on-demand/source-tags'
import { problems } from '../lib/diagnostics/catalogue'
import { attempt, Diagnostic, reasonOf } from '../lib/diagnostics/diagnostic'
import type { OnDemandSettings } from '../lib/options/on-demand-settings'
import { sourceFiles } from '../lib/project/source-files'
import { readText } from '../lib/scan/read-file'

/** Calls the user's resolvers, and caches the answer for each name. */
export class Resolvers {
  readonly known = new Map<Question, Resolved | undefined>()
  private readonly pending = new Map<Question, Promise<void>>()

  private readonly isExcluded: Names['isExcluded']

  constructor(private readonly settings: OnDemandSettings) {
    this.isExcluded = exclusionOf(settings)
  }

  namesWith(index: NameIndex): Names {
    return { index, resolved: this.known, isExcluded: this.isExcluded }
  }

  /** Lists the names that the resolvers must still be asked about before this tag can be resolved. */
  lacking(question: Question, index: NameIndex): Question[] {
    return this.settings.resolvers.length
      ? questionsForResolvers(question, this.namesWith(index)).filter((each) => !this.known.has(each))
      : []
  }

  /**
   * Calls the resolvers that one tag needs. If one fails, it rejects with a diagnostic that has no file, and tries
   * again next time.
   */
  async prepare(question: Question, index: NameIndex): Promise<void> {
    for (const each of this.lacking(question, index)) {
      if (!this.pending.has(each))
        this.pending.set(
          each,
          this.ask(each).finally(() => this.pending.delete(each)),
        )
      await this.pending.get(each)
    }
  }

  /**
   * Calls the resolvers for every tag that the source seems to use. It serves the commands, Jest and `dts`, which do
   * not compile every template.
   */
  async prepareProject(index: NameIndex): Promise<void> {
    const { resolvers, components, vue } = this.settings
    const files = resolvers.length ? [...sourceFiles(components.context)] : []
    const questions = files.flatMap((file) =>
      guessQuestions(attempt(() => readText(file)) ?? '', file, vue).map((each) => askedIn(each, file)),
    )
    // A build reports the failures, where the name is really in use.
    for (const question of new Set(questions)) await this.prepare(question, index).catch(() => {})
  }

  private async ask(question: Question): Promise<void> {
    const [kind, name] = splitQuestion(question)
    const use = kind === 'component' ? `<${name}>` : `the directive ${name}`
    for (const resolver of this.settings.resolvers) {
      if ((typeof resolver === 'function' ? 'component' : resolver.type) !== kind) continue
      let answer: unknown
      try {
        answer = await (typeof resolver === 'function' ? resolver(name) : resolver.resolve(name))
      } catch (error) {
        throw new Diagnostic(problems.resolverThrew(use, reasonOf(error)))
      }
      if (!answer) continue
      const resolved = readResolved(answer)
      if (!resolved)
        throw new Diagnostic(problems.unusableAnswer(use, inspect(answer, { depth: 1, breakLength: Infinity })))
      return void this.known.set(question, resolved)
    }
    this.known.set(question, undefined)
  }
}
