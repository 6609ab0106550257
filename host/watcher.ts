import path from 'node:path'
import { isWithin, withSlashes } from '../lib/paths'
import { hostOf } from './identify'
import { probe } from './log'
import { TAP_NAME, type Compiler, type Ignored, type Watching } from './bundler-types'

function testOf(ignored: Ignored): (file: string) => boolean {
  if (typeof ignored === 'function') return (file) => ignored(path.normalize(file))
  if (typeof ignored !== 'string') return (file) => file.search(ignored) >= 0
  const picomatch = require('picomatch') as typeof import('picomatch')
  const glob = withSlashes(ignored)
  const matches = picomatch([glob, `${glob}/**`], { dot: true })
  return (file) => matches(file)
}

/**
 * Whether a build on request makes the bundler forget the changes that its watcher has gathered but not yet reported.
 * webpack keeps them since 5.38.
 */
function forgetsGatheredChanges(compiler: Compiler): boolean {
  const host = hostOf(compiler)
  return host === 'webpack 4' || (host === 'webpack 5' && Number(compiler.webpack!.version.split('.')[1]) < 38)
}

/** Wraps the bundler's watch mode. All paths that go in and out have forward slashes. */
export class HostWatcher {
  private captured?: Watching
  private isBetweenBuilds = false
  private isBuildDue = false
  private readonly touched = new Set<string>()
  private readonly touchedFolders: string[] = []

  constructor(private readonly compiler: Compiler) {
    const first = { name: TAP_NAME, stage: -100 }
    compiler.hooks.watchRun.tap(first, () => void (this.isBetweenBuilds = this.isBuildDue = false))
    for (const hook of [compiler.hooks.done, compiler.hooks.failed]) hook.tap(first, () => this.endBuild())
    compiler.hooks.watchRun.tap(TAP_NAME, () => this.reportTouched())
    // webpack 4 tells only the caller of `watch` how to start a rebuild.
    if (hostOf(compiler) === 'webpack 4') {
      const { watch } = compiler
      compiler.watch = (...values) => (this.captured = watch.apply(compiler, values))
    }
    compiler.hooks.watchClose.tap(TAP_NAME, () => void (this.captured = undefined))
  }

  private get watching(): Watching | undefined {
    return this.compiler.watching ?? this.captured
  }

  /** Whether the host watches, and can be asked for a build. */
  get isActive(): boolean {
    return !!this.watching
  }

  get isBuilding(): boolean {
    return this.isActive && !this.isBetweenBuilds
  }

  /** Whether the bundler polls. A user who turns that on gets no file events, so we must not rely on them either. */
  get polls(): boolean {
    const isOn = (value = ''): boolean => !/^(?:0|false|)$/.test(value)
    const { WATCHPACK_POLLING, CHOKIDAR_USEPOLLING } = process.env
    const options = this.watching?.watchOptions
    // The host's own watcher is right whether it polls or not.
    if (!probe(this.compiler, options || !this.isActive, 'watching.watchOptions', 'it watches all folders itself'))
      return true
    return !!options?.poll || isOn(WATCHPACK_POLLING) || isOn(CHOKIDAR_USEPOLLING)
  }

  /** Whether `changes` is complete. */
  get tellsChanges(): boolean {
    const { compiler } = this
    if (!this.isActive || forgetsGatheredChanges(compiler)) return false
    return probe(compiler, 'modifiedFiles' in compiler, 'compiler.modifiedFiles', 'each save reads all folders again')
  }

  /** The changed and removed files that triggered the current build. webpack 4 reports only removed ones. */
  get changes(): string[] {
    const { modifiedFiles = [], removedFiles = [] } = this.compiler
    return [...modifiedFiles, ...removedFiles].map((file) => withSlashes(file))
  }

  /**
   * Returns `watchOptions.ignored` as a function. A glob also covers everything below its matches, and `!` makes an
   * exception.
   */
  ignoring(): (file: string) => boolean {
    const entries = [this.watching?.watchOptions?.ignored || []].flat()
    const isException = (entry: Ignored): entry is string => typeof entry === 'string' && entry.startsWith('!')
    const exceptions = entries.filter(isException).map((entry) => testOf(entry.slice(1)))
    const tests = entries.filter((entry) => !isException(entry)).map(testOf)
    return (file) => tests.some((test) => test(file)) && !exceptions.some((test) => test(file))
  }

  /**
   * Starts a build, or lets the running one end first. Told to repeat a build, older webpack drops its hot update, and
   * the tab has to reload.
   */
  requestBuild(): void {
    this.isBuildDue = this.isBuilding
    if (this.isBuildDue) return
    // It would build a file that was just saved from the text in its cache.
    if (forgetsGatheredChanges(this.compiler)) this.purgeAll()
    this.watching?.invalidate()
  }

  /**
   * Clears the bundler's file system cache for these paths and everything below them, including "does not exist"
   * results.
   */
  purge(paths: Iterable<string>): void {
    this.compiler.inputFileSystem?.purge?.([...paths].map((file) => path.normalize(file)))
  }

  purgeAll(): void {
    this.compiler.inputFileSystem?.purge?.()
  }

  /** Makes the next build treat these files as changed. */
  touch(files: Iterable<string>): void {
    for (const file of files) this.touched.add(path.normalize(file))
  }

  /**
   * Like `touch`, for every file below these folders that the bundler has a timestamp for. It also caches modules that
   * the app no longer imports.
   */
  touchBelow(folders: string[]): void {
    this.touchedFolders.push(...folders)
  }

  /** Starts a build, after which the host sets up new watches. Call it between builds. */
  renewWatches(): void {
    this.requestBuild()
    const { watching } = this
    const canClose = !watching || 'watcher' in watching || 'pausedWatcher' in watching
    if (
      probe(
        this.compiler,
        canClose,
        'watching.watcher',
        'a folder that has been replaced is watched only after a restart',
      )
    )
      (watching?.watcher ?? watching?.pausedWatcher)?.close()
  }

  private endBuild(): void {
    this.isBetweenBuilds = true
    if (this.isBuildDue) setImmediate(() => this.isBuildDue && this.requestBuild())
  }

  private reportTouched(): void {
    const { compiler, touched } = this
    for (const folder of this.touchedFolders.splice(0))
      for (const [file, time] of compiler.fileTimestamps ?? [])
        if (time && isWithin(folder, withSlashes(file))) touched.add(file)
    if (!touched.size) return
    this.purge(touched)
    const host = hostOf(compiler)
    compiler.modifiedFiles = new Set([...(compiler.modifiedFiles ?? []), ...touched])
    const now = Date.now()
    if (host !== 'rspack')
      probe(
        compiler,
        'fileTimestamps' in compiler,
        'compiler.fileTimestamps',
        'a file that is replaced may need a restart',
      )
    for (const file of touched) {
      if (host === 'webpack 4') compiler.fileTimestamps?.delete(file)
      if (host === 'webpack 5') compiler.fileTimestamps?.set(file, { safeTime: now, timestamp: now })
    }
    touched.clear()
  }
}

/**
 * Whether the bundler's own watcher is enough for a folder. webpack 4 misses a deleted subfolder, and cannot watch a
 * path that does not exist yet.
 */
export function seesEveryFolderChange(compiler: Compiler): boolean {
  return hostOf(compiler) !== 'webpack 4'
}

/** Whether the bundler's own `lazyCompilation` is on. A file can then be part of the app without being built. */
export function buildsLazily({ options }: Compiler): boolean {
  return !!(options.lazyCompilation || options.experiments?.lazyCompilation)
}
