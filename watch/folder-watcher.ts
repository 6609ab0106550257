import type { EventEmitter } from 'node:events'
import path from 'node:path'
import type { FSWatcher } from 'chokidar'
import { withSlashes } from '../lib/paths'

/** How long to gather events, so that a burst makes one check. */
const SETTLE_MS = 10
/**
 * chokidar starts by looking at every entry, just as the browser asks for the first page. From this many entries
 * it waits a millisecond for each. What changes meanwhile is found when it is ready.
 */
const LARGE = 500
const MAX_DELAY_MS = 4000
const RETRY_MS = 300
const MAX_RETRIES = 10

interface Listener {
  /** With no paths, anything may have changed. */
  changed(paths?: string[]): void
  failed(error: unknown): void
}

/** chokidar shares one watch on a path within the process, so a dead one goes only when all let go of it at once. */
const open = new Set<FolderWatcher>()

/**
 * Watches the entries of exactly the given folders. It uses chokidar's raw events, which need no watch on each file,
 * and do not drop a second save within 50 ms.
 */
export class FolderWatcher {
  private watcher?: FSWatcher
  private folders = new Set<string>()
  private isIgnored: (file: string) => boolean = () => false
  private readonly pending = new Set<string>()
  private replaced = false
  private timer?: NodeJS.Timeout
  private retry?: NodeJS.Timeout
  private refusals: number[] = []
  private starter?: NodeJS.Timeout

  constructor(private readonly listener: Listener) {}

  /** Sets the folders to watch. `size` is the number of entries in them. */
  watch(folders: Set<string>, size: number, isIgnored: (file: string) => boolean): void {
    this.isIgnored = isIgnored
    if (folders.size === this.folders.size && [...folders].every((folder) => this.folders.has(folder))) return
    const isFirst = !this.folders.size
    this.stop()
    this.folders = folders
    if (isFirst && size >= LARGE) this.starter = setTimeout(() => this.start(), Math.min(size, MAX_DELAY_MS))
    else this.start()
  }

  /** Watches the same paths again, after the folders there have been replaced. */
  renew(): void {
    const all = this.watcher ? [...open] : []
    for (const each of all) each.stop()
    for (const each of all) each.start()
  }

  /** The changes that have not been reported yet. */
  takePending(): string[] {
    const paths = [...this.pending]
    this.pending.clear()
    return paths
  }

  close(): void {
    this.stop()
    for (const timer of [this.timer, this.retry]) if (timer) clearTimeout(timer)
    this.timer = this.retry = undefined
    this.folders = new Set()
  }

  private stop(): void {
    clearTimeout(this.starter)
    void this.watcher?.close()
    this.watcher = undefined
    open.delete(this)
  }

  private start(): void {
    const { folders } = this
    if (!folders.size) return
    const chokidar = require('chokidar') as typeof import('chokidar')
    const ignored = (file: string): boolean => !folders.has(withSlashes(file))
    open.add(this)
    this.watcher = chokidar.watch([...folders], { depth: 0, ignored, ignoreInitial: true, atomic: false })
    // Its own types of events need those of a later Node.
    const events = this.watcher as unknown as EventEmitter
    events
      .on('raw', (event: string, name: string | null, { watchedPath }: { watchedPath?: string }) =>
        this.note(event, name, watchedPath),
      )
      .on('error', (error: NodeJS.ErrnoException) => this.recover(error))
      // For what happened between the scan and now.
      .on('ready', () => this.listener.changed())
  }

  private note(event: string, name: string | null, watched = ''): void {
    const folder = withSlashes(watched)
    const file = name ? withSlashes(path.resolve(folder, name)) : folder
    if (this.isIgnored(file)) return
    // A folder that is deleted and made again has the same path, but its watch is dead.
    if (event === 'rename' && (this.folders.has(file) || name === path.basename(folder))) this.replaced = true
    this.pending.add(file)
    this.timer ??= setTimeout(() => this.flush(), SETTLE_MS)
  }

  /** Windows refuses a folder that is being deleted. A refusal that outlasts some new starts is a real one. */
  private recover(error: NodeJS.ErrnoException): void {
    if (error.code !== 'EPERM') return this.listener.failed(error)
    if (this.retry) return
    this.refusals = [...this.refusals.filter((time) => Date.now() - time < RETRY_MS * MAX_RETRIES * 2), Date.now()]
    if (this.refusals.length > MAX_RETRIES) return this.listener.failed(error)
    this.retry = setTimeout(() => {
      this.retry = undefined
      this.renew()
    }, RETRY_MS)
  }

  private flush(): void {
    this.timer = undefined
    if (this.replaced) this.renew()
    this.replaced = false
    this.listener.changed(this.takePending())
  }
}
