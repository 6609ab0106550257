import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { attempt, Diagnostic } from '../diagnostics/diagnostic'
import type { FileSettings } from '../options/settings'
import { Footprint, nearestFolder } from './footprint'
import { isLitter, listFolder, realPathOf, statOf } from './listing'
import { readCachedFact, readFact, type Extract } from './read-file'
import { scan, type Scan } from './scan'

/** What the core may ask of the file system. */
export interface Disk {
  scan(settings: FileSettings): Scan
  /** Gives `undefined` for a file that is gone. */
  read<Fact>(file: string, extract: Extract<Fact>): Fact | undefined
  /** Whether an import of this path would find something, with or without an extension. */
  canImport(file: string): boolean
}

function canImport(file: string): boolean {
  const start = `${path.basename(file)}.`
  return !!statOf(file) || listFolder(path.dirname(file)).some(({ name }) => name.startsWith(start))
}

/** A `Disk` that records nothing, for a single run. */
export const plainDisk: Disk = { scan: (settings) => scan(settings, new Footprint()), read: readFact, canImport }

/** A question to the disk, and its answer or the diagnostic that it raised. */
interface Observation {
  ask: () => unknown
  answer: unknown
}

function holds({ ask, answer }: Observation): boolean {
  try {
    return isDeepStrictEqual(ask(), answer)
  } catch (error) {
    return error instanceof Diagnostic && isDeepStrictEqual(error, answer)
  }
}

function observe<Answer>(observations: Observation[], ask: () => Answer, first = ask): Answer {
  const observation: Observation = { ask, answer: undefined }
  observations.push(observation)
  try {
    return (observation.answer = first()) as Answer
  } catch (error) {
    throw (observation.answer = error)
  }
}

/** A `Disk` that records every result, so that it can tell later whether generating again would change anything. */
export class RecordingDisk implements Disk {
  readonly footprint = new Footprint()
  /** The files that the scans gave. */
  readonly listed = new Set<string>()
  private readonly scans = new Map<FileSettings, Scan>()
  private readonly structure: Observation[] = []
  private readonly contents = new Map<string, Observation[]>()

  scan(settings: FileSettings): Scan {
    // The folders belong to the answer, so that a new, empty one gets watched.
    const ask = (footprint = new Footprint()): [Scan, string[]] => [scan(settings, footprint), [...footprint.folders]]
    const footprint = new Footprint()
    try {
      const [result] = observe(this.structure, ask, () => ask(footprint))
      for (const file of result.files) this.listed.add(file.path)
      this.scans.set(settings, result)
      return result
    } finally {
      this.footprint.include(footprint)
    }
  }

  read<Fact>(file: string, extract: Extract<Fact>): Fact | undefined {
    if (!this.contents.has(file)) this.contents.set(file, [])
    return observe(this.contents.get(file)!, () => readCachedFact(file, extract))
  }

  canImport(file: string): boolean {
    const found = observe(this.structure, () => canImport(file))
    const folder = nearestFolder(path.dirname(file))
    this.footprint.folders.add(realPathOf(folder) ?? folder)
    if (!found) this.footprint.missing.add(file)
    else if (statOf(file)?.isFile()) this.footprint.files.add(file)
    return found
  }

  /** The files whose content was read. */
  get filesRead(): Iterable<string> {
    return this.contents.keys()
  }

  /** The files that scanning again would add or drop. */
  cameOrWent(): string[] {
    const pathsOf = ({ files, folderFiles }: Scan): Set<string> =>
      new Set([...files.map((file) => file.path), ...folderFiles])
    return [...this.scans].flatMap(([settings, result]) => {
      const [before, now] = [result, attempt(() => plainDisk.scan(settings)) ?? result].map(pathsOf)
      return [...before, ...now].filter((file) => before.has(file) !== now.has(file))
    })
  }

  /** Whether anything that was read has changed. Given the `changed` paths, it rereads only what they affect. */
  isStale(changed?: string[]): boolean {
    const relevant = changed?.filter((file) => this.mayMatter(file))
    if (relevant?.length === 0) return false
    const isEdit = (file: string): boolean => this.knows(file) && !!attempt(() => statOf(file))?.isFile()
    // With links, one file has several paths, and a watcher reports only one of them.
    if (!this.footprint.links.size && relevant?.every(isEdit)) {
      return !relevant.every((file) => this.contents.get(file)?.every(holds) ?? true)
    }
    return !this.structure.every(holds) || ![...this.contents.values()].every((list) => list.every(holds))
  }

  private knows(file: string): boolean {
    return this.listed.has(file) || this.contents.has(file)
  }

  private mayMatter(file: string): boolean {
    const { folders, files, missing } = this.footprint
    if (this.knows(file) || files.has(file) || folders.has(file)) return true
    // Editors write a swap file or a backup with each save.
    const takesLitter = [...this.scans.keys()].some((settings) => settings.takesLitter)
    return folders.has(path.dirname(file)) && (missing.size > 0 || !isLitter(path.basename(file), takesLitter))
  }
}
