import path from 'node:path'
import { lastOf } from '../lib/built-ins'
import { loadProject } from '../config/load-project'
import { resolveNames } from '../config/resolved-names'
import type { Bundling } from '../lib/codegen/pieces'
import { nodeBundling } from '../lib/codegen/node-runtime'
import { writeVirtualModule } from '../lib/codegen/write-virtual-modules'
import { answerTo } from '../lib/components/on-demand/answers'
import { exclusionOf, getsImports, textOfIndex, type NameIndex } from '../lib/components/on-demand/index-of-names'
import { describeAll, plainError, presentable } from '../lib/diagnostics/diagnostic'
import { findDemand } from '../lib/inject/import-tags'
import { removeDefinePage } from '../lib/inject/remove-macro'
import { injectAll } from '../lib/inject/apply-rules'
import { chainMaps } from '../lib/inject/splice'
import type { OnDemandSettings } from '../lib/options/on-demand-settings'
import { homeOf } from '../lib/project/home'
import { nameIndexOf } from '../lib/project/model'
import { onDemandSettingsOf } from '../lib/project/on-demand-sources'
import type { Project } from '../lib/project/project'
import { virtualModelOf, type VirtualModule } from '../lib/project/virtual-models'
import type { Build } from '../lib/scan/job'
import { PartStore } from '../watch/part-store'
import { SCRIPT } from '../lib/scan/scan'

/** Does to the files of a test what the loader and the plugin do in a build. */
class TestBuild {
  private readonly parts = new PartStore()
  private readonly onDemand?: OnDemandSettings
  private indexText?: [NameIndex, string]

  constructor(private readonly project: Project) {
    this.onDemand = onDemandSettingsOf(project)
  }

  /**
   * Checks the folders for changes. It is called for each test file, because `jest --watch` keeps this object alive.
   */
  lookAgain(): void {
    this.parts.startBuild()
  }

  home(): string {
    return homeOf(this.project)
  }

  virtualModule(kind: VirtualModule, directory: string): string {
    return this.run((job) =>
      writeVirtualModule(virtualModelOf(kind, this.project, job), directory, this.bundlingIn(directory)),
    )
  }

  /** Prepares a file for the user's transformer: fills its markers, and returns their source map if `hasMap`. */
  before(source: string, file: string, hasMap: boolean): { code: string; map?: unknown } {
    const steps = this.run((job) => injectAll(source, file, this.project, this.bundlingIn(path.dirname(file)), job))
    const code = lastOf(steps)?.code ?? source
    const map = hasMap
      ? steps.reduce((all: unknown, step) => chainMaps(step.createMap(), file, all), undefined)
      : undefined
    return { code: removeDefinePage(code, file) ?? code, map }
  }

  /** Imports the components and directives that the compiled code uses. */
  after(code: string, source: string, file: string): string {
    const onDemand = this.onDemandFor(file)
    if (!onDemand) return code
    const { settings, index } = onDemand
    const mayHoldJsx = /\.[jt]sx$/.test(file) || /<script[^>]*lang=.[jt]sx/.test(source)
    const demand = findDemand(code, file, mayHoldJsx, settings.vue)
    if (!demand) return code
    const names = { index, resolved: this.project.resolved ?? new Map(), isExcluded: exclusionOf(settings) }
    return demand.fill((question) => answerTo(question, names), this.bundlingIn(path.dirname(file)))
  }

  /** Returns text for Jest's cache key. It changes whenever `after` could write different imports into the file. */
  answersFor(file: string): string {
    const onDemand = this.onDemandFor(file)
    if (!onDemand) return ''
    const { settings, index } = onDemand
    if (this.indexText?.[0] !== index) {
      this.indexText = [
        index,
        JSON.stringify([
          textOfIndex(index),
          settings.excludeNames.map(String),
          [...(this.project.resolved ?? [])].filter(([, answer]) => answer),
        ]),
      ]
    }
    return this.indexText[1]
  }

  private onDemandFor(file: string): { settings: OnDemandSettings; index: NameIndex } | undefined {
    const settings = this.onDemand
    const mayUse = /\.(?:vue|[jt]sx)$/.test(file) || (SCRIPT.test(file) && settings?.vue !== 2)
    if (!settings || !mayUse) return undefined
    const index = this.run((job) => nameIndexOf(settings, job))
    return getsImports(file, this.project.context, index) ? { settings, index } : undefined
  }

  private bundlingIn(directory: string): Bundling {
    return { ...nodeBundling(directory), removesDefinePage: () => true, lacksTagImports: !this.onDemand }
  }

  private run<Value>(build: Build<Value>): Value {
    const { value, errors } = this.parts.run(build).outcome
    if (errors.length) throw plainError(describeAll(this.project.context, errors).join('\n\n'))
    return value as Value
  }
}

/** It takes and gives plain data alone, so it can live in another thread. */
export type Filling = Pick<TestBuild, keyof TestBuild>

export interface BuildSettings {
  root: string
  config?: string
}

export async function loadTestBuild({ root, config }: BuildSettings): Promise<Filling> {
  // Vue CLI and Rsbuild set NODE_ENV and more, which the tests must not see.
  const env = { ...process.env }
  try {
    const project = await loadProject({ config }, root)
    await resolveNames(project)
    return new TestBuild(project)
  } catch (error) {
    throw presentable(error, root)
  } finally {
    for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name]
    Object.assign(process.env, env)
  }
}
