import type { HostWatcher } from '../host/watcher'
import { attempt } from '../lib/diagnostics/diagnostic'
import type { RecordingDisk } from '../lib/scan/disk'
import { CLOCK_TICK_MS, realPathOf, statOf } from '../lib/scan/listing'

/** Time for the host to set up its watches. */
const DELAY_MS = 500

interface Listener {
  disks(): RecordingDisk[]
  missed(files: string[], disks: RecordingDisk[]): void
}

/**
 * Catches changes made during a build. The bundler starts to watch a folder only after the build that read it, and then
 * goes by file times, which miss a deleted or moved file. So once the builds pause, this rereads the folders that
 * changed during them.
 */
export class SecondLook {
  /** The start of the first build since the last look. */
  private since?: number = Date.now()
  private timer?: NodeJS.Timeout

  constructor(
    private readonly host: HostWatcher,
    private readonly listener: Listener,
  ) {}

  startBuild(): void {
    clearTimeout(this.timer)
    this.since ??= Date.now()
  }

  schedule(): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.look(), DELAY_MS).unref()
  }

  close(): void {
    clearTimeout(this.timer)
    this.since = undefined
  }

  private look(): void {
    const { since = Date.now() } = this
    this.since = undefined
    const isIgnored = this.host.ignoring()
    const hasChanged = (folder: string): boolean =>
      !isIgnored(folder) && (attempt(() => statOf(folder))?.ctimeMs ?? since) >= since - CLOCK_TICK_MS
    // No tick is allowed for here: a file that was unpacked just before the build would be built twice.
    const wasMovedIn = (file: string): boolean => {
      const stats = attempt(() => statOf(file))
      return !!stats && stats.mtimeMs < since && stats.ctimeMs >= since
    }

    const files: string[] = []
    const disks: RecordingDisk[] = []
    for (const disk of this.listener.disks()) {
      if (![...disk.footprint.folders].some(hasChanged)) continue
      const known = new Set([...disk.listed, ...disk.filesRead])
      const missed = [...disk.cameOrWent(), ...[...known].filter(wasMovedIn)].filter((file) => !isIgnored(file))
      // The host knows a module by its real path.
      for (const file of missed) files.push(file, attempt(() => realPathOf(file)) ?? file)
      if (missed.length && disk.isStale()) disks.push(disk)
    }
    if (files.length) this.listener.missed(files, disks)
  }
}
