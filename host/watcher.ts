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

/** The host's own watch mode. Paths that come in and go out have forward slashes. */
export class HostWatcher {
  private captured?: Watching
  private isBetweenBuilds = false
  private isBuildDue = false
  private readonly touched = new Set<string>()
  private readonly touchedFolders: string[] = []

  constructor(private readonly compiler: Compiler) {
    const first = { name: TAP_NAME, stage: -100 }
    compiler.hooks.watchRun.tap(first, () => void (this.isBetweenBuilds = false))
    for (const hook of [compiler.hooks.done, compiler.hooks.failed])
      hook.tap(first, () => void (this.isBetweenBuilds = true))
    compiler.hooks.watchRun.tap(TAP_NAME, () => this.reportTouched())
    compiler.hooks.done.tap(TAP_NAME, () => void (this.isBuildDue && setImmediate(() => this.requestBuild())))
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

  /** Those who poll do so because file events do not reach them. */
  get polls(): boolean {
    const isOn = (value = ''): boolean => !/^(?:0|false|)$/.test(value)
    const { WATCHPACK_POLLING, CHOKIDAR_USEPOLLING } = process.env
    const options = this.watching?.watchOptions
    // The host's own watcher is right whether it polls or not.
    if (!probe(this.compiler, options || !this.isActive, 'watching.watchOptions', 'it watches all folders itself'))
      return true
    return !!options?.poll || isOn(WATCHPACK_POLLING) || isOn(CHOKIDAR_USEPOLLING)
  }

  /** Whether `changes` is whole. webpack 4 names only the files that have gone. */
  get tellsChanges(): boolean {
    return this.isActive && hostOf(this.compiler) !== 'webpack 4'
  }

  /** What the host has heard of for the build that is starting. */
  get changes(): string[] {
    const { modifiedFiles = [], removedFiles = [] } = this.compiler
    return [...modifiedFiles, ...removedFiles].map((file) => withSlashes(file))
  }

  /** The test that `watchOptions.ignored` stands for. A glob also covers all below what it matches, and `!` makes an exception. */
  ignoring(): (file: string) => boolean {
    const entries = [this.watching?.watchOptions?.ignored || []].flat()
    const isException = (entry: Ignored): entry is string => typeof entry === 'string' && entry.startsWith('!')
    const exceptions = entries.filter(isException).map((entry) => testOf(entry.slice(1)))
    const tests = entries.filter((entry) => !isException(entry)).map(testOf)
    return (file) => tests.some((test) => test(file)) && !exceptions.some((test) => test(file))
  }

  requestBuild(): void {
    // webpack 4 loses the changes that come during a build which it is told to repeat.
    this.isBuildDue = hostOf(this.compiler) === 'webpack 4' && this.isBuilding
    if (!this.isBuildDue) this.watching?.invalidate()
  }

  /** Drops what the host remembers of these paths and all below them, such as that a file does not exist. */
  purge(paths: Iterable<string>): void {
    this.compiler.inputFileSystem?.purge?.([...paths].map((file) => path.normalize(file)))
  }

  purgeAll(): void {
    this.compiler.inputFileSystem?.purge?.()
  }

  /** Has the next build take these files for changed. */
  touch(files: Iterable<string>): void {
    for (const file of files) this.touched.add(path.normalize(file))
  }

  /** The same for all below these folders that the host has a time for: it also caches modules that have left the app. */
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
    for (const file of touched) {
      if (host === 'webpack 4') compiler.fileTimestamps?.delete(file)
      if (host === 'webpack 5') compiler.fileTimestamps?.set(file, { safeTime: now, timestamp: now })
    }
    touched.clear()
  }
}

/** webpack 4's context dependencies overlook a deleted subfolder, and it has no missing dependencies. */
export function seesEveryFolderChange(compiler: Compiler): boolean {
  return hostOf(compiler) !== 'webpack 4'
}

/** With the host's lazy compilation, a file may be part of the app and yet not be built. */
export function buildsLazily({ options }: Compiler): boolean {
  return !!(options.lazyCompilation || options.experiments?.lazyCompilation)
}
