import { problems } from '../../lib/diagnostics/catalogue'
import { describe, plainError, reasonOf } from '../../lib/diagnostics/diagnostic'
import type { PluginOptions } from '../../lib/options/types'
import { withSlashes } from '../../lib/paths'
import type { RecordingDisk } from '../../lib/scan/disk'
import { TAP_NAME, type Compilation, type Compiler, type HostModule, type Watching } from '../../host/types'
import type { Tracker, Tracking } from '../../loader/tracking'
import { FolderWatcher } from '../../watch/folder-watcher'

/** The number of scanned entries from which `watch: 'auto'` uses chokidar. docs/performance.md has the measurement. */
const AUTO_THRESHOLD = 30

/** In a module's `buildInfo`, which a disk cache keeps: the module holds generated code. */
const GENERATED = 'vueRegistration'

/** Decides, for one compiler, when a module with generated code has to be built again. */
export class ModuleTracker implements Tracker {
  /** What each watched run of the loader has read. */
  private readonly watched = new Map<string, { module: string; disk: RecordingDisk }>()
  /** The modules that were generated in the present watch session, and those of them that are out of date. */
  private readonly built = new Set<string>()
  private readonly stale = new Set<string>()
  private readonly watcher = new FolderWatcher({
    changed: (paths) => this.findStale(paths) && this.rebuild(),
    failed: (error) => this.giveUp(error),
  })
  private isWatching = false
  private controlsRebuilds = false
  private failure?: string
  private capturedWatching?: Watching

  constructor(
    private readonly compiler: Compiler,
    private readonly mode: PluginOptions['watch'] = 'auto',
  ) {
    const { hooks } = compiler
    hooks.compilation.tap(TAP_NAME, (compilation) => this.controlRebuilds(compilation))
    hooks.thisCompilation.tap(TAP_NAME, (compilation) => {
      if (this.failure)
        compilation.warnings.push(plainError(describe(compiler.context, problems.watcherFailed(this.failure))))
    })
    hooks.watchRun.tap(TAP_NAME, () => {
      this.isWatching = true
      // webpack may hear of a change first, and must not build a deleted page's import in the meantime.
      this.findStale(
        [...(compiler.modifiedFiles ?? []), ...(compiler.removedFiles ?? [])].map((file) => withSlashes(file)),
      )
    })
    hooks.done.tap(TAP_NAME, () => {
      // A module that went stale during the build has no entry until the next build, which is already due.
      const folders = [...this.watched.values()].flatMap(({ disk }) => [...disk.footprint.folders])
      this.watcher.watch(new Set(folders))
    })
    hooks.watchClose.tap(TAP_NAME, () => this.stop())
    hooks.shutdown?.tap(TAP_NAME, () => this.stop())

    // webpack 4 tells only the caller of `watch` how to start a rebuild.
    if (!compiler.webpack) {
      const { watch } = compiler
      compiler.watch = (...values) => (this.capturedWatching = watch.apply(compiler, values))
    }
  }

  track(module: HostModule, loaderIndex: number, disk: RecordingDisk): Tracking {
    const id = module.identifier()
    if (this.controlsRebuilds) module.buildInfo![GENERATED] = true
    if (this.isWatching) this.built.add(id)
    const watches = this.shouldWatch(disk)
    if (watches) this.watched.set(`${loaderIndex} ${id}`, { module: id, disk })
    else this.watched.delete(`${loaderIndex} ${id}`)
    return { watches, rebuilds: this.controlsRebuilds }
  }

  private get watching(): Watching | undefined {
    return this.compiler.watching ?? this.capturedWatching
  }

  private shouldWatch({ footprint }: RecordingDisk): boolean {
    // Those who poll do so because file events do not reach them.
    const polls = this.watching?.watchOptions?.poll || process.env.WATCHPACK_POLLING || process.env.CHOKIDAR_USEPOLLING
    if (!this.isWatching || polls || this.failure) return false
    // Elsewhere the module is built again on every save anyway, so there is nothing to gain.
    return (
      this.mode === 'chokidar' || (this.mode === 'auto' && this.controlsRebuilds && footprint.size >= AUTO_THRESHOLD)
    )
  }

  /** Only webpack 5 lets a plugin ask for one module to be built again. */
  private controlRebuilds(compilation: Compilation): void {
    const { rspack, webpack } = this.compiler
    const needBuild = rspack ? undefined : webpack?.NormalModule.getCompilationHooks(compilation).needBuild
    this.controlsRebuilds = !!needBuild
    needBuild?.tap(TAP_NAME, (module) => {
      if (!module.buildInfo?.[GENERATED]) return undefined
      const id = module.identifier()
      return this.stale.delete(id) || !this.built.has(id) || undefined
    })
  }

  private findStale(paths: string[] | undefined): boolean {
    const found = [...this.watched].filter(([, { disk }]) => disk.isStale(paths))
    for (const [key, { module }] of found) {
      this.watched.delete(key)
      this.stale.add(module)
    }
    return found.length > 0
  }

  private rebuild(): void {
    this.watching?.invalidate()
  }

  private giveUp(error: unknown): void {
    const { code } = error as NodeJS.ErrnoException
    // A folder that vanished is a change like any other.
    if (code === 'ENOENT' || this.failure) return
    this.failure = code ?? reasonOf(error)
    this.forget()
    this.rebuild()
  }

  private stop(): void {
    this.isWatching = false
    this.forget()
  }

  private forget(): void {
    this.watcher.close()
    this.watched.clear()
    this.built.clear()
  }
}
