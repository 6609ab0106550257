import path from 'node:path'
import type { Compilation } from '../host/bundler-types'
import { attempt } from '../lib/diagnostics/diagnostic'
import { childPath } from '../lib/paths'
import type { RecordingDisk } from '../lib/scan/disk'
import { realPathOf, statOf } from '../lib/scan/listing'

/**
 * Recovers from a file that is deleted and restored between our scan and the bundler's import, as in a branch switch.
 * webpack 5 would keep the failed import until a restart.
 */
export class LostImports {
  private lastTry = ''

  /**
   * Returns the listed files that the build failed to find and should try again, with the disk records that listed
   * them.
   */
  find(compilation: Compilation, all: RecordingDisk[]): { files: string[]; disks: RecordingDisk[] } | undefined {
    if (!compilation.errors.length) return void (this.lastTry = '')
    const missing = new Set(compilation.missingDependencies)
    const realFolders = new Map<string, string>()
    // Behind a link, a page asks for its own blocks by its real path.
    const bothPaths = (file: string): string[] => {
      const folder = path.dirname(file)
      if (!realFolders.has(folder)) realFolders.set(folder, attempt(() => realPathOf(folder)) ?? folder)
      return [file, childPath(realFolders.get(folder)!, path.basename(file))]
    }
    const lostBy = ({ listed }: RecordingDisk): string[] =>
      [...listed].flatMap(bothPaths).filter((file) => missing.has(path.normalize(file)))
    const disks = all.filter((disk) => lostBy(disk).length)
    const files = disks.flatMap(lostBy)
    // The same files in the same state would only fail again.
    const state = files.map((file) => `${file} ${attempt(() => statOf(file))?.ctimeMs}`).join()
    if (!files.length || state === this.lastTry) return undefined
    this.lastTry = state
    return { files, disks }
  }
}
