import type { Compilation } from '../host/bundler-types'
import type { HostWatcher } from '../host/watcher'
import { attempt } from '../lib/diagnostics/diagnostic'
import { isWithin, withSlashes } from '../lib/paths'
import type { RecordingDisk } from '../lib/scan/disk'
import { statOf } from '../lib/scan/listing'

const CHECK_MS = 1000
/** How many subfolders one check looks at, in turn. It bounds the cost of an idle watcher. */
const SLICE = 200

/** A value that changes when another folder takes the path, or a link on the way is pointed elsewhere. */
function identityOf(folder: string): string | undefined {
  const stats = attempt(() => statOf(folder))
  return stats?.isDirectory() ? `${stats.dev} ${stats.ino} ${stats.birthtimeMs}` : undefined
}

/** The compilers of a process share their watches, and one is dropped only when none of them holds it. */
const running = new Set<ReplacedFolders>()

/**
 * Notices when a watched folder is replaced. A watch follows the moved folder and gets no events from the new one, and
 * above a scanned folder there is no event at all. So this checks the folders between builds, and renews their watches.
 */
export class ReplacedFolders {
  /** The latest build, whose files the host watches. */
  built?: Compilation
  /** Those of folders that are gone stay, since the host may still hold their watches. */
  private readonly identities = new Map<string, string | undefined>()
  /** The scanned folders as the user named them, and the links below them. They are looked at every time. */
  private tops: string[] = []
  private folders: string[] = []
  private turn = 0
  private readonly replaced = new Set<string>()
  private timer?: NodeJS.Timeout

  constructor(
    private readonly host: HostWatcher,
    private readonly onRenewal: () => void,
  ) {}

  /** Records the folders of a new scan, which may be replaced before its build ends. */
  notice({ footprint }: RecordingDisk): void {
    const isIgnored = this.host.ignoring()
    this.look([...footprint.roots].filter((folder) => !isIgnored(folder)))
  }

  /** Updates the list of folders to check. Call it after each build that has scanned again. */
  follow(disks: RecordingDisk[], isIgnored: (file: string) => boolean): void {
    const gather = (...kinds: ('roots' | 'links' | 'missing' | 'folders')[]): string[] =>
      [...new Set(disks.flatMap(({ footprint }) => kinds.flatMap((kind) => [...footprint[kind]])))].filter(
        (folder) => !isIgnored(folder),
      )
    this.tops = gather('roots', 'links', 'missing')
    this.folders = gather('folders')
    this.look([...this.tops, ...this.folders])
    running.add(this)
    this.timer ??= setInterval(() => this.check(), CHECK_MS).unref()
  }

  close(): void {
    clearInterval(this.timer)
    this.timer = this.built = undefined
    this.identities.clear()
    running.delete(this)
  }

  private look(folders: string[]): void {
    for (const folder of folders) {
      const [before, now] = [this.identities.get(folder), identityOf(folder)]
      if (!now) continue
      if (before && before !== now) this.replaced.add(folder)
      this.identities.set(folder, now)
    }
  }

  private check(): void {
    if ([...running].some(({ host }) => host.isBuilding)) return
    if (this.turn >= this.folders.length) this.turn = 0
    this.look([...this.tops, ...this.folders.slice(this.turn, (this.turn += SLICE))])
    if (!this.replaced.size) return
    for (const each of running) each.look([...each.tops, ...each.folders])
    for (const each of running) if (each.replaced.size) each.renew()
  }

  private renew(): void {
    // The outermost ones are enough, and few.
    const replaced: string[] = []
    for (const folder of [...this.replaced].sort())
      if (!replaced.some((top) => isWithin(top, folder))) replaced.push(folder)
    this.replaced.clear()
    const files = [...(this.built?.fileDependencies ?? [])].map((file) => withSlashes(file))
    // What was replaced may be a link above the folder, and the host remembers where that led.
    this.host.purgeAll()
    this.host.touch(files.filter((file) => replaced.some((folder) => isWithin(folder, file))))
    this.host.touchBelow(replaced)
    this.onRenewal()
    this.host.renewWatches()
  }
}
