import { setTimeout as sleep } from 'node:timers/promises'
import {
  addToDevServer,
  buildLibrariesWhole,
  exemptFromLazyImports,
  isServing,
  learnsOfNewChunks,
  logRemark,
} from '../../host/dev-server'
import { isInChildCompiler } from '../../host/loader-context'
import { TAP_NAME, type Compiler, type LoaderContext } from '../../host/types'
import { shortHash } from '../../lib/codegen/chunk-names'
import type { Bundling, DeferredPage } from '../../lib/codegen/code'
import { LAZY_PAGES_REQUEST, writeLazyPagesModule } from '../../lib/codegen/lazy-pages'
import { attempt } from '../../lib/diagnostics/diagnostic'
import { withSlashes } from '../../lib/paths'
import { statOf } from '../../lib/scan/listing'
import { sessionOf } from '../../watch/session'
import type { ServedModule } from '../served-modules'
import type { Endpoint, Visitable } from './endpoint'

/** A dev server may start the first build before it sets up its middleware. */
const MOUNT_WAIT_MS = 2000

const exists = (page: DeferredPage | undefined): boolean => !!page && !!attempt(() => statOf(page.file.path))

/** Keeps the lazy pages of one compiler out of the build until they are visited. */
export class LazyPages implements Visitable {
  listing = Promise.resolve()
  private readonly listed = new Map<string, DeferredPage>()
  private readonly visited = new Map<string, DeferredPage>()
  /** The ids that the list of visited pages had when it was last generated. */
  private generated = new Set<string>()
  private outdateList?: () => void
  private waiting: { ids: string[]; resolve(build: { hasErrors: boolean }): void }[] = []
  private hasErrors = false
  private isOn?: boolean

  readonly module: ServedModule = {
    requests: [LAZY_PAGES_REQUEST],
    write: ({ loader, directory, bundling }) => {
      this.outdateList = sessionOf(this.compiler).trackByHand(loader)
      this.generated = new Set(this.visited.keys())
      return writeLazyPagesModule(this.visited, learnsOfNewChunks(this.compiler), directory, bundling)
    },
  }

  constructor(
    private readonly compiler: Compiler,
    private readonly endpoint: Endpoint,
  ) {
    const { hooks } = compiler
    addToDevServer(compiler, () => endpoint.mount())
    exemptFromLazyImports(compiler, (file) =>
      [...this.visited.values()].some((page) => page.file.path === withSlashes(file)),
    )

    let onListed = (): void => {}
    hooks.watchRun.tapPromise(TAP_NAME, async () => {
      if (!endpoint.compilers.has(this)) {
        endpoint.compilers.add(this)
        this.listing = new Promise((resolve) => (onListed = resolve))
        if (isServing()) await Promise.race([endpoint.mounting, sleep(MOUNT_WAIT_MS, undefined, { ref: false })])
      }
      for (const [id, page] of this.visited) if (!exists(page)) this.visited.delete(id)
      if (this.isListStale) this.outdateList?.()
    })
    hooks.thisCompilation.tap(TAP_NAME, (compilation) => {
      if (this.isOn ?? (endpoint.isMounted && sessionOf(compiler).host.isActive)) buildLibrariesWhole(compilation)
    })
    const settle = (hasErrors: boolean, isFinal = false): void => {
      onListed()
      this.hasErrors = hasErrors
      this.answer(isFinal)
    }
    hooks.done.tap(TAP_NAME, ({ compilation }) => settle(compilation.errors.length > 0))
    hooks.failed.tap(TAP_NAME, () => settle(true, true))
    hooks.watchClose.tap(TAP_NAME, () => {
      settle(true, true)
      endpoint.compilers.delete(this)
    })
  }

  /** What it adds to the generated code of a module. */
  bundlingFor(loader: LoaderContext): Partial<Bundling> {
    if (isInChildCompiler(loader)) return {}
    if (this.isOn === undefined) {
      const obstacle = this.obstacleFor(loader)
      this.isOn = !obstacle
      if (obstacle) logRemark(this.compiler, `lazyCompilation is off, so every page is compiled: ${obstacle}`)
    }
    return this.isOn ? { deferPage: (page) => this.defer(page) } : {}
  }

  lists(id: string): boolean {
    return exists(this.listed.get(id))
  }

  visit(ids: string[]): Promise<{ hasErrors: boolean }> {
    for (const id of ids) this.visited.set(id, this.listed.get(id)!)
    const { host } = sessionOf(this.compiler)
    return new Promise((resolve) => {
      this.waiting.push({ ids, resolve })
      if (!this.isListStale && !host.isBuilding) this.answer()
      else if (this.isListStale) host.requestBuild()
    })
  }

  private get isListStale(): boolean {
    return this.visited.size !== this.generated.size || [...this.visited.keys()].some((id) => !this.generated.has(id))
  }

  private answer(isFinal = false): void {
    // With errors, the build may not have got as far as the list.
    const isDone = (id: string): boolean => isFinal || this.hasErrors || this.generated.has(id) || !this.visited.has(id)
    const done = this.waiting.filter(({ ids }) => ids.every(isDone))
    this.waiting = this.waiting.filter((each) => !done.includes(each))
    for (const { resolve } of done) resolve({ hasErrors: this.hasErrors })
  }

  private obstacleFor(loader: LoaderContext): string | undefined {
    if (!/^(?:web|electron-renderer)$/.test(loader.target ?? 'web')) return 'this build is not for a browser.'
    if (!sessionOf(this.compiler).host.isActive) return 'no dev server runs this build.'
    if (!loader.hot) return 'hot updates are off.'
    if (!this.endpoint.isMounted)
      return "the dev server does not use the plugin's middleware. Add `plugin.middleware` to it."
    return undefined
  }

  /** The id depends on the path alone, so a tab that outlives the server still asks for the right page. */
  private defer(page: DeferredPage): string {
    const { projectPath } = page.file
    const id = shortHash(projectPath) + shortHash(projectPath, 1)
    this.listed.set(id, page)
    return id
  }
}
