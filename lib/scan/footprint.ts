import path from 'node:path'
import { statOf } from './listing'

/** The files and folders that a result depends on, grouped as watchers need them. */
export class Footprint {
  /** Folders to watch with everything below them. */
  readonly roots = new Set<string>()
  /** Every folder whose entries matter, by its real path, for watchers that do not recurse. */
  readonly folders = new Set<string>()
  /** Files that may lie outside the roots, such as the targets of links. */
  readonly files = new Set<string>()
  /** Paths that would change the result by appearing. */
  readonly missing = new Set<string>()
  /** The links that were followed below a scanned folder. */
  readonly links = new Set<string>()
  /** How many entries were seen, whether or not they were taken. */
  size = 0

  addMissing(file: string): void {
    this.missing.add(file)
    this.folders.add(nearestFolder(file))
  }

  include(other: Footprint): void {
    for (const kind of ['roots', 'folders', 'files', 'missing', 'links'] as const) {
      for (const file of other[kind]) this[kind].add(file)
    }
    this.size += other.size
  }
}

/** The path itself if it is a folder, or else the closest folder above it that exists. */
export function nearestFolder(file: string): string {
  const parent = path.dirname(file)
  return parent === file || statOf(file)?.isDirectory() ? file : nearestFolder(parent)
}
