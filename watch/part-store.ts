import { RecordingDisk } from '../lib/scan/disk'
import { runJob, type Build, type Outcome, type Parts } from '../lib/scan/job'

interface Part {
  outcome: Outcome<unknown>
  disk: RecordingDisk
}

/** Caches the parts of the model, each until something that it read from disk changes. */
export class PartStore {
  private readonly parts = new Map<string, Part>()
  /** The parts that were built or checked in the present build. */
  private readonly checked = new Set<Part>()

  /** `isWatched` tells the parts of whose changes `drop` hears. The others are checked once in each build. */
  constructor(private readonly isWatched: (disk: RecordingDisk) => boolean = () => false) {}

  /** Runs a job, and gives the records of all that it and its parts have read. */
  run<Value>(build: Build<Value>): { outcome: Outcome<Value>; disks: RecordingDisk[] } {
    const own = new RecordingDisk()
    const disks = new Set([own])
    const parts: Parts = <Shared>(key: string, buildPart: Build<Shared>) => {
      let part = this.current(key)
      if (!part) {
        const disk = new RecordingDisk()
        this.parts.set(key, (part = { outcome: runJob(buildPart, { disk, parts }), disk }))
      }
      this.checked.add(part)
      disks.add(part.disk)
      return part.outcome as Outcome<Shared>
    }
    const outcome = runJob(build, { disk: own, parts })
    return { outcome, disks: [...disks].filter(({ footprint }) => footprint.folders.size) }
  }

  startBuild(): void {
    this.checked.clear()
  }

  drop(isDropped: (disk: RecordingDisk) => boolean): void {
    for (const [key, { disk }] of this.parts) if (isDropped(disk)) this.parts.delete(key)
  }

  private current(key: string): Part | undefined {
    const part = this.parts.get(key)
    return part && (this.checked.has(part) || this.isWatched(part.disk) || !part.disk.isStale()) ? part : undefined
  }
}
