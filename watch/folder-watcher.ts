import path from 'node:path'
import type { FSWatcher } from 'chokidar'
import { withSlashes } from '../lib/paths'

/** How long to gather events, so that a burst makes one check. */
const SETTLE_MS = 10

interface Listener {
  /** With no paths, anything may have changed. */
  changed(paths?: string[]): void
  failed(error: unknown): void
}

/**
 * Watches the entries of exactly the given folders. It takes chokidar's raw events: they need no watch
 * on each file, and unlike the refined ones they do not drop a second save within 50 ms.
 */
export class FolderWatcher {
  private watcher?: FSWatcher
  private folders = new Set<string>()
  private pending = new Set<string>()
  private replaced = false
  private timer?: NodeJS.Timeout

  constructor(private readonly listener: Listener) {}

  watch(folders: Set<string>): void {
    if (folders.size === this.folders.size && [...folders].every((folder) => this.folders.has(folder))) return
    this.restart(folders)
  }

  close(): void {
    this.restart(new Set())
  }

  private restart(folders: Set<string>): void {
    clearTimeout(this.timer)
    void this.watcher?.close()
    this.timer = this.watcher = undefined
    this.pending = new Set()
    this.folders = folders
    if (!folders.size) return

    const chokidar = require('chokidar') as typeof import('chokidar')
    const ignored = (file: string): boolean => !folders.has(withSlashes(file))
    this.watcher = chokidar
      .watch([...folders], { depth: 0, ignored, ignoreInitial: true, atomic: false })
      .on('raw', (event, name, details) => this.note(event, name, (details as { watchedPath?: string }).watchedPath))
      .on('error', (error) => this.listener.failed(error))
      // For what happened between the scan and now.
      .on('ready', () => this.listener.changed())
  }

  private note(event: string, name: string | null, watched = ''): void {
    const folder = withSlashes(watched)
    const file = name ? withSlashes(path.resolve(folder, name)) : folder
    // A folder that is deleted and made again has the same path, but its watch is dead.
    if (event === 'rename' && (this.folders.has(file) || name === path.basename(folder))) this.replaced = true
    this.pending.add(file)
    this.timer ??= setTimeout(() => this.flush(), SETTLE_MS)
  }

  private flush(): void {
    const { pending, replaced } = this
    this.pending = new Set()
    this.timer = undefined
    this.replaced = false
    if (replaced) this.restart(this.folders)
    this.listener.changed([...pending])
  }
}
