import { isInChildCompiler } from '../host/loader-context'
import { runKeyOf } from '../host/module-identity'
import { Rebuilds } from '../host/rebuilds'
import { TAP_NAME, type Compilation, type Compiler, type LoaderContext } from '../host/bundler-types'
import { HostWatcher, seesEveryFolderChange } from '../host/watcher'
import { problems } from '../lib/diagnostics/catalogue'
import { describe, plainError, reasonOf } from '../lib/diagnostics/diagnostic'
import type { PluginOptions } from '../lib/options/public-options'
import type { RecordingDisk } from '../lib/scan/disk'
import type { Build, Outcome } from '../lib/scan/job'
import { declareFiles, declareFolders, declareForBuild } from './dependencies'
import { FolderWatcher } from './folder-watcher'
import { LostImports } from './lost-imports'
import { PartStore } from './part-store'
import { ReplacedFolders } from './replaced-folders'
import { SecondLook } from './second-look'

/** The number of scanned entries from which `watch: 'auto'` uses chokidar. docs/performance.md has the measurement. */
const AUTO_THRESHOLD = 30

/** A module, the types or the names of components, with what its latest run has read. */
interface Reader {
  disks: RecordingDisk[]
  /** Makes a module due in the next build. Other readers ask in every build. */
  outdate?(): void
}

const sizeOf = (disks: RecordingDisk[]): number => disks.reduce((sum, { footprint }) => sum + footprint.size, 0)

/** Keeps the generated code of one compiler current. */
export class Session {
  readonly parts = new PartStore((disk) => this.watched.has(disk))
  readonly host: HostWatcher
  readonly rebuilds: Rebuilds
  private readonly readers = new Map<string, Reader>()
  /** The records whose folders chokidar watches. The host watches those of the others. */
  private readonly watched = new Set<RecordingDisk>()
  private readonly watcher: FolderWatcher
  private readonly replacedFolders: ReplacedFolders
  private readonly secondLook: SecondLook
  private readonly lostImports = new LostImports()
  private mode: PluginOptions['watch'] = 'context'
  private failure?: string
  private hasNewReads = false

  constructor(private readonly compiler: Compiler) {
    this.host = new HostWatcher(compiler)
    this.rebuilds = new Rebuilds(compiler)
    this.watcher = new FolderWatcher({
      changed: (paths) => this.hear(paths),
      failed: (error) => this.giveUp(error),
    })
    this.replacedFolders = new ReplacedFolders(this.host, () => {
      this.watcher.renew()
      this.outdate(this.disks.filter((disk) => disk.isStale()))
    })
    this.secondLook = new SecondLook(this.host, {
      disks: () => this.disks,
      missed: (files, disks) => this.buildAgain(files, disks),
    })

    const { hooks } = compiler
    hooks.beforeRun.tap(TAP_NAME, () => this.stop())
    hooks.watchRun.tap(TAP_NAME, () => {
      this.parts.startBuild()
      this.secondLook.startBuild()
      // The host may hear of a change first, and must not build a deleted page's import in the meantime.
      this.findStale([...this.host.changes, ...this.watcher.takePending()])
    })
    hooks.thisCompilation.tap(TAP_NAME, ({ warnings }) => {
      if (this.failure) warnings.push(plainError(describe(compiler.context, problems.watcherFailed(this.failure))))
    })
    hooks.afterCompile.tap(TAP_NAME, (compilation) => {
      const disks = [...this.readers.values()].flatMap(({ disks, outdate }) => (outdate ? [] : disks))
      for (const disk of disks)
        if (compilation.compiler === compiler && !this.watched.has(disk)) declareForBuild(compilation, disk)
    })
    hooks.done.tap(TAP_NAME, ({ compilation }) => this.afterBuild(compilation))
    hooks.watchClose.tap(TAP_NAME, () => this.stop())
    hooks.shutdown?.tap(TAP_NAME, () => this.stop())
  }

  /** Called by the plugin before the first build, to set up what a loader would be too late for. */
  adopt(mode: PluginOptions['watch'] = 'auto'): void {
    this.mode = mode
    this.rebuilds.distrustDiskCache()
  }

  /** Starts to keep the module that a loader is building current. */
  track(loader: LoaderContext, disks: RecordingDisk[]): void {
    // The owner of a child compiler decides by its dependencies whether to run it at all.
    const isWatched = !isInChildCompiler(loader) && this.shouldWatch(disks)
    const outdate = this.rebuilds.claim(loader)
    this.addReader(runKeyOf(loader), { disks, outdate }, isWatched)
    for (const disk of disks) {
      declareFiles(loader, disk)
      if (!isWatched) declareFolders(loader, disk)
    }
    if (this.rebuilds.outlivesProcess || (!isWatched && !seesEveryFolderChange(this.compiler))) loader.cacheable(false)
  }

  /** Tracks a module that is made from no files. Returns a function that makes the next build rebuild it. */
  trackByHand(loader: LoaderContext): () => void {
    if (this.rebuilds.outlivesProcess) loader.cacheable(false)
    return this.rebuilds.claim(loader)
  }

  /** Reads the model for a caller that is not a module, such as a check that runs in every build. */
  read<Value>(name: string, build: Build<Value>): Outcome<Value> {
    const { outcome, disks } = this.parts.run(build)
    this.addReader(name, { disks }, this.shouldWatch(disks))
    return outcome
  }

  private get disks(): RecordingDisk[] {
    return [...new Set([...this.readers.values()].flatMap(({ disks }) => disks))]
  }

  private addReader(key: string, reader: Reader, isWatched: boolean): void {
    const before = this.readers.get(key)?.disks
    this.readers.set(key, reader)
    if (isWatched) for (const disk of reader.disks) this.watched.add(disk)
    for (const disk of reader.disks.filter((each) => !before?.includes(each))) {
      this.hasNewReads = true
      if (!this.host.isActive) continue
      // The host may remember that a file which was just listed does not exist.
      this.host.purge(disk.footprint.roots)
      this.replacedFolders.notice(disk)
    }
  }

  private shouldWatch(disks: RecordingDisk[]): boolean {
    if (!this.host.isActive || this.host.polls || this.failure) return false
    return this.mode === 'chokidar' || (this.mode === 'auto' && sizeOf(disks) >= AUTO_THRESHOLD)
  }

  private afterBuild(compilation: Compilation): void {
    if (!this.host.isActive) return
    const { disks } = this
    if (this.hasNewReads) {
      this.hasNewReads = false
      const isUnused = (disk: RecordingDisk): boolean => !disks.includes(disk)
      this.parts.drop(isUnused)
      for (const disk of this.watched) if (isUnused(disk)) this.watched.delete(disk)
      const isIgnored = this.host.ignoring()
      const folders = [...this.watched].flatMap(({ footprint }) => [...footprint.folders])
      this.watcher.watch(new Set(folders.filter((folder) => !isIgnored(folder))), sizeOf([...this.watched]), isIgnored)
      this.replacedFolders.follow(disks, isIgnored)
    }
    this.replacedFolders.built = compilation
    this.secondLook.schedule()
    const lost = this.lostImports.find(compilation, disks)
    if (lost) this.buildAgain(lost.files, lost.disks)
  }

  /** Starts a build for changes that the bundler's watcher has missed. */
  private buildAgain(files: string[], disks: RecordingDisk[]): void {
    this.host.touch(files)
    this.outdate(disks)
    setImmediate(() => this.host.requestBuild())
  }

  /** Handles a change that our own watcher has seen. With no paths, anything may have changed. */
  private hear(paths?: string[]): void {
    if (!this.findStale(paths)) return
    // The host's own watcher may not have got as far yet.
    if (paths) this.host.purge(paths)
    this.host.requestBuild()
  }

  private findStale(paths: string[] | undefined): boolean {
    const stale = [...this.watched].filter((disk) => disk.isStale(paths))
    this.outdate(stale)
    return stale.length > 0
  }

  private outdate(disks: RecordingDisk[]): void {
    const isOutdated = (disk: RecordingDisk): boolean => disks.includes(disk)
    this.parts.drop(isOutdated)
    for (const disk of disks) this.watched.delete(disk)
    for (const [key, reader] of this.readers) {
      if (!reader.disks.some(isOutdated)) continue
      this.readers.delete(key)
      reader.outdate?.()
    }
  }

  private giveUp(error: unknown): void {
    const { code } = error as NodeJS.ErrnoException
    // A folder that vanished is a change like any other.
    if (code === 'ENOENT' || this.failure) return
    this.failure = code ?? reasonOf(error)
    this.stop()
    this.host.requestBuild()
  }

  private stop(): void {
    this.watcher.close()
    this.replacedFolders.close()
    this.secondLook.close()
    this.outdate(this.disks)
    this.parts.drop(() => true)
    this.watched.clear()
    this.rebuilds.forget()
  }
}

const sessions = new WeakMap<Compiler, Session>()

export function sessionOf(compiler: Compiler): Session {
  if (!sessions.has(compiler)) sessions.set(compiler, new Session(compiler))
  return sessions.get(compiler)!
}
