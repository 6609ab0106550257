import { TAP_NAME, type Compiler, type LoaderContext } from '../../host/bundler-types'
import { shortHash } from '../../lib/codegen/chunk-names'
import type { Entry } from '../../lib/components/entries'
import { answerTo, fingerprintOf, isGlobal, type Answer, type Question } from '../../lib/components/on-demand/answers'
import { textOfIndex, type NameIndex } from '../../lib/components/on-demand/index-of-names'
import { describeAll, Diagnostic, plainError, presentable } from '../../lib/diagnostics/diagnostic'
import type { Demand } from '../../lib/inject/import-tags'
import type { OnDemandSettings } from '../../lib/options/on-demand-settings'
import { withSlashes } from '../../lib/paths'
import { nameIndexOf } from '../../lib/project/model'
import type { Project } from '../../lib/project/project'
import type { Outcome } from '../../lib/scan/job'
import { bundlingOf } from '../../loader/bundling'
import { writeCacheFile } from '../../loader/loader-files'
import { AnsweredModules, type Answered } from '../../watch/answered-modules'
import { sessionOf } from '../../watch/session'
import { Resolvers } from '../../config/resolvers'
import { warnOfDisplacedGlobals } from './displaced-globals'
import type { TypedTags } from './typed-tags'

/** Lets the tags loader find its compiler's `OnDemand`, as it gets no options. */
export const onDemandByCompiler = new WeakMap<Compiler, OnDemand>()

/** Imports or delivers the components and directives that the modules of one compiler use. */
export class OnDemand {
  index: NameIndex = { component: new Map(), directive: new Map(), global: new Map(), folders: [] }
  private outcome?: Outcome<NameIndex>
  private stampFile?: string
  private readonly resolvers: Resolvers
  private readonly modules: AnsweredModules<Question>

  constructor(
    private readonly compiler: Compiler,
    private readonly project: Project,
    readonly settings: OnDemandSettings,
    readonly typedTags?: TypedTags,
  ) {
    this.resolvers = new Resolvers(settings)
    this.modules = new AnsweredModules(compiler, (answered) => this.hasChanged(answered))
    project.resolved = this.resolvers.known
    onDemandByCompiler.set(compiler, this)

    if (settings.resolvers.length) warnOfDisplacedGlobals(compiler, project, (question) => this.answerTo(question))

    const { hooks } = compiler
    for (const hook of [hooks.beforeRun, hooks.watchRun]) hook.tapPromise(TAP_NAME, () => this.refresh())
    hooks.thisCompilation.tap(TAP_NAME, (compilation) => {
      for (const kind of ['errors', 'warnings'] as const)
        compilation[kind].push(...describeAll(project.context, this.outcome?.[kind] ?? []).map(plainError))
    })
  }

  /** The markers' globals that a template can deliver. */
  get globals(): Entry[] {
    return [...this.index.global.values()].filter((entry): entry is Entry => !!entry)
  }

  async fill(loader: LoaderContext, demand: Demand): Promise<string> {
    const file = withSlashes(loader.resourcePath)
    const answered: Answered<Question> = {}
    for (const { question } of demand.uses) {
      if (question in answered) continue
      await this.resolvers.prepare(question, this.index).catch((error: unknown) => {
        loader.emitError(
          presentable(
            error instanceof Diagnostic ? new Diagnostic(error.problem, { file }) : error,
            this.project.context,
          ),
        )
        loader.cacheable(false)
      })
      answered[question] = fingerprintOf(this.answerTo(question))
    }
    this.modules.track(loader, answered, this.stampFile)
    this.typedTags?.note(loader, demand.uses.map(({ question }) => this.answerTo(question)).filter(isGlobal))
    return demand.fill((question) => this.answerTo(question), bundlingOf(loader))
  }

  private answerTo(question: Question): Answer | undefined {
    return answerTo(question, this.resolvers.namesWith(this.index))
  }

  private hasChanged(answered: Answered<Question>): boolean | Promise<boolean> {
    const questions = Object.keys(answered) as Question[]
    const differs = (): boolean =>
      questions.some((question) => fingerprintOf(this.answerTo(question)) !== answered[question])
    if (!questions.some((question) => this.resolvers.lacking(question, this.index).length)) return differs()
    return Promise.all(questions.map((question) => this.resolvers.prepare(question, this.index))).then(
      differs,
      () => true,
    )
  }

  private async refresh(): Promise<void> {
    const session = sessionOf(this.compiler)
    const isFirst = !this.outcome
    this.outcome = session.read('on demand', (job) => nameIndexOf(this.settings, job))
    const { value = this.index } = this.outcome
    if (!isFirst && value === this.index) return
    this.index = value
    // Types must cover the pages that this build never compiles.
    if (isFirst && this.project.plugin?.dts) await this.resolvers.prepareProject(value)
    await this.modules.review()
    if (session.rebuilds.hasDiskCache) this.writeStamp()
  }

  private writeStamp(): void {
    const { components, globals, resolvers, excludeNames } = this.settings
    const folders = [components, ...globals.map(({ settings }) => settings)].map((each) => each.folders)
    const sources = resolvers.map((resolver) => String(typeof resolver === 'function' ? resolver : resolver.resolve))
    const name = `components-${shortHash(JSON.stringify([components.context, folders]))}.json`
    this.stampFile = writeCacheFile(name, JSON.stringify([textOfIndex(this.index), sources, excludeNames.map(String)]))
  }
}
