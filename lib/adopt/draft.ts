// The app as it will be with the lists that are adopted so far. Nothing is written to the disk.
import type { AppProject, AppRoutes } from '../app/app-routes'
import { reachedFrom } from '../app/routes/surveyed-app'
import { SourceModule } from '../app/source/source-module'
import type { Bundling } from '../codegen/pieces'
import type { Finding } from '../diagnostics/diagnostic'
import { inject } from '../inject/inject'
import { injectAll, rulesFor } from '../inject/apply-rules'
import { findPlaces } from '../markers/places'
import { withSlashes } from '../paths'
import { settingsOf, versionsOf, type ConfiguredRule } from '../project/project'
import { quietly, runJob, type Job } from '../scan/job'
import { CodeStyle } from './edit/code-style'
import { lineWidthIn } from './edit/linters'
import { LoadOrder, type Load } from './load-order'
import { AppSites } from './read/app-sites'
import { optionsDoc, type Options } from './rules'

/** Our runtime has no effects as it loads, so Vue can stand for it. */
const BUNDLING: Bundling = { runtimeRequest: () => 'vue', removesDefinePage: () => true }

export class Draft {
  readonly sites: AppSites
  /** That of the config, or of the entry if there is no config file yet. */
  readonly style: CodeStyle
  private readonly rules: ConfiguredRule[]
  private readonly order: LoadOrder
  private readonly reachedByEntry: Set<string>[]

  constructor(
    readonly project: AppProject,
    readonly app: AppRoutes,
    readonly job: Job,
  ) {
    const { file, text } = project.config
    this.sites = new AppSites(app, versionsOf(project).vue)
    this.style = new CodeStyle(
      (!text && app.modules.get(app.starts.flat()[0] ?? '')) || new SourceModule(file, text),
      lineWidthIn(project.context),
    )
    this.rules = [...project.rules]
    this.order = new LoadOrder(app.modules, (each) => this.builtOf(app.modules.peek(each)))
    this.reachedByEntry = app.starts.map((starts) =>
      reachedFrom([...starts, ...app.generated], (each) => app.imports.get(each)),
    )
  }

  isInEveryEntry(file: string): boolean {
    return this.reachedByEntry.every((reached) => reached.has(file))
  }

  /** The rule for a file that these options give, as the config would. */
  ruleOf(options: Options, file: string): ConfiguredRule {
    const value: unknown = new Function(`return ${this.style.print(optionsDoc(options))}`)()
    return { name: '', options: value, chains: [[{ test: (each: string) => withSlashes(each) === file }]] }
  }

  /** The markers of the rules that match a file, each with its offsets there. */
  markersIn({ file, text }: SourceModule): { marker: string; offsets: number[] }[] {
    return rulesFor(file, { ...this.project, rules: this.rules }).map((rule) => {
      const settings = settingsOf(rule, this.project)
      const offsets = findPlaces(text, file, settings).flatMap(({ places }) => places.map(({ start }) => start))
      return { marker: settings.marker, offsets }
    })
  }

  /** What loads in each entry that leads to the file, if it has this text and the app these further rules. */
  loadsOf(module: SourceModule, added: ConfiguredRule[] = []): Load[][] {
    const built = this.builtOf(module, added)!
    const entries = this.app.starts.filter((_, at) => this.reachedByEntry[at].has(module.file))
    return (entries.length ? entries : [[]]).flatMap((starts) =>
      [true, false].map((takesBranches) => this.order.of(starts, built, takesBranches)),
    )
  }

  /** The first error or warning that the build would have for a file with this further rule. */
  findingIn({ file, text }: SourceModule, rule: ConfiguredRule): Finding | undefined {
    const { errors, warnings } = runJob(
      (job) => inject(text, file, settingsOf(rule, this.project), BUNDLING, job),
      this.job,
    )
    return errors[0] ?? warnings[0]
  }

  accept(module: SourceModule, rule: ConfiguredRule): void {
    this.app.modules.keep(module)
    this.rules.push(rule)
    this.order.forget(module.file)
  }

  private builtOf(module: SourceModule | undefined, added: ConfiguredRule[] = []): SourceModule | undefined {
    const project = { ...this.project, rules: [...this.rules, ...added] }
    const filled =
      module && quietly(this.job, (job) => injectAll(module.text, module.file, project, BUNDLING, job))?.pop()
    return filled ? new SourceModule(module!.file, filled.code) : module
  }
}
