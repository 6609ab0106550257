import { findNewChunks, keepAsyncChunksWhole } from '../../host/chunks'
import { addToDevServer, exemptFromLazyImports, isServing } from '../../host/dev-server'
import { annotateHotUpdates } from '../../host/hot-updates'
import { canBypass } from '../../host/loader-chain'
import { compilerOf, isInChildCompiler } from '../../host/loader-context'
import { log } from '../../host/log'
import { filesBuiltBy, runKeyOf } from '../../host/module-identity'
import { askForUpdatesOnce } from '../../host/stalled-updates'
import { TAP_NAME, type Chunk, type Compiler, type LoaderContext } from '../../host/bundler-types'
import type { Bundling } from '../../lib/codegen/pieces'
import type { LazyFile } from '../../lib/lazy/rewrite-calls'
import type { Spliced } from '../../lib/inject/splice'
import { withSlashes } from '../../lib/paths'
import type { Project } from '../../lib/project/project'
import { sessionOf } from '../../watch/session'
import type { ServedModule } from '../served-modules'
import type { Endpoint } from './endpoint'
import { lazyModules } from './lazy-modules'
import { idFor, PageList } from './page-list'
import { findPages, pageAt, type DeferredFolder } from './page-requests'
import { getsLink } from './lazy-rules'
import { startReport } from './start-report'
import { Visits } from './visits'

/** A dev server may start the first build before it sets up its middleware. */
const MOUNT_WAIT_MS = 2000
/** After the taps of the dev server, of Vue CLI's reporter, and of the rest of this plugin. */
const LATE = { name: TAP_NAME, stage: 100 }

/** Lets the loaders find their compiler's `LazyPages`, as they get no options. */
export const lazyPagesByCompiler = new WeakMap<Compiler, LazyPages>()

export function lazyPagesFor(loader: LoaderContext): LazyPages | undefined {
  const compiler = compilerOf(loader)
  return compiler && !isInChildCompiler(loader) ? lazyPagesByCompiler.get(compiler) : undefined
}

/** Keeps the lazy pages of one compiler out of the build until they are visited. */
export class LazyPages {
  readonly modules: Map<string, ServedModule>
  /** Unset until a loader has seen the build's target, and whether it has hot updates. */
  isOn?: boolean
  readonly list: PageList
  private readonly folders = new Map<string, DeferredFolder>()
  private isServed?: boolean

  constructor(
    private readonly compiler: Compiler,
    private readonly project: Project,
    private readonly endpoint: Endpoint,
  ) {
    const { lazyCompilation } = project.plugin!
    const options = typeof lazyCompilation === 'object' ? lazyCompilation : {}
    const list = (this.list = new PageList(project.context, options))
    this.reportFirstBuild()
    const visits = new Visits(compiler, list, [options.origins ?? []].flat())
    this.modules = lazyModules(compiler, list, visits, this.folders)
    lazyPagesByCompiler.set(compiler, this)

    addToDevServer(compiler, () => endpoint.mount())
    const isVisited = (file: string): boolean =>
      [...list.visited.values()].some((page) => page.file === withSlashes(file))
    const isOn = (): boolean => !!this.isOn
    exemptFromLazyImports(compiler, isVisited)
    const isPageChunk = ({ name }: Chunk): boolean => [...list.chunkNames.values()].includes(name!)
    compiler.hooks.afterEnvironment.tap(TAP_NAME, () => keepAsyncChunksWhole(compiler, isOn, isPageChunk))
    findNewChunks(compiler, isOn)
    annotateHotUpdates(compiler, isOn, list.chunkNames)
    askForUpdatesOnce(compiler, isOn)

    compiler.hooks.watchRun.tapPromise(LATE, async () => {
      if (endpoint.apps.has(visits)) return
      endpoint.apps.add(visits)
      visits.awaitListing()
      let timer: NodeJS.Timeout | undefined
      if (isServing())
        await Promise.race([endpoint.mounting, new Promise((end) => (timer = setTimeout(end, MOUNT_WAIT_MS)))])
      clearTimeout(timer)
    })
    compiler.hooks.watchClose.tap(TAP_NAME, () => void endpoint.apps.delete(visits))
  }

  /** Whether lazy compilation could be on, as far as is known before any loader runs. */
  get mayBeOn(): boolean {
    return (this.isServed ??= this.endpoint.isMounted && sessionOf(this.compiler).host.isActive)
  }

  /** Returns the hooks that make a module's generated code defer its pages. */
  bundlingFor(loader: LoaderContext): Partial<Bundling> {
    if (isInChildCompiler(loader) || !this.isOnFor(loader) || !getsLink(loader)) return {}
    let add: ReturnType<PageList['startListing']> | undefined
    return {
      deferPage: (file) =>
        this.list.isExcluded(file) ? undefined : (add ??= this.list.startListing(runKeyOf(loader)))(pageAt(file)),
    }
  }

  /** Registers the pages behind a file's lazy calls. Returns the rewritten file, if it has any pages. */
  async defer(loader: LoaderContext, lazyFile: LazyFile | undefined): Promise<Spliced | undefined> {
    const { compiler, list } = this
    const isOn = this.isOnFor(loader)
    // The list lives in this process, so no disk cache may stand in for this run.
    const add = list.startListing(runKeyOf(loader), lazyFile && sessionOf(compiler).trackByHand(loader))
    if (!lazyFile || !isOn || !getsLink(loader) || !canBypass(loader)) return undefined
    const found = await findPages(compiler, list, lazyFile, withSlashes(loader.resourcePath))
    const ids = [...found].map(
      ([request, each]) => [request, 'file' in each ? add(each) : this.addFolder(each)] as const,
    )
    return found.size ? lazyFile.defer(new Map(ids)) : undefined
  }

  private addFolder(folder: DeferredFolder): string {
    const id = idFor([this.list.fromContext(folder.path), ...Object.values(folder.request)].join(' '))
    this.folders.set(id, folder)
    return id
  }

  private isOnFor(loader?: LoaderContext): boolean {
    if (this.isOn !== undefined) return this.isOn
    const obstacle = this.obstacleFor(loader)
    if (obstacle) log(this.compiler, 'warn', `lazyCompilation is off, so every page is compiled: ${obstacle}`)
    if (obstacle || loader) this.isOn = !obstacle
    return !obstacle
  }

  private obstacleFor(loader: LoaderContext | undefined): string | undefined {
    if (!/^(?:web|electron-renderer)$/.test(loader?.target ?? 'web')) return 'this build is not for a browser.'
    if (!sessionOf(this.compiler).host.isActive) return 'no dev server runs this build.'
    if (loader && !loader.hot) return 'hot updates are off.'
    if (!this.mayBeOn) return "the dev server does not use the plugin's middleware. Add `plugin.middleware` to it."
    return undefined
  }

  private reportFirstBuild(): void {
    let hasReported = false
    this.compiler.hooks.done.tap(LATE, ({ compilation }) => {
      if (!hasReported && this.isOnFor())
        log(this.compiler, 'info', startReport(this.list, filesBuiltBy('', compilation.modules), this.project))
      hasReported = true
    })
  }
}
