import type { RecordingDisk } from '../../lib/scan/disk'
import type { Compiler, HostModule } from '../../host/types'
import { retryLostImports } from './lost-imports'
import { renewLostWatches } from './lost-watches'

/** The latest run of the loader for each module and rule. */
export type Generated = Map<string, { module: HostModule; disk: RecordingDisk }>

const compilers = new WeakMap<Compiler, Generated>()

/** Covers the changes that webpack 5 loses in watch mode. The other hosts lack the means. */
export function safeguard(compiler: Compiler, module: HostModule, loaderIndex: number, disk: RecordingDisk): void {
  if (!compiler.watchMode || !module.invalidateBuild) return
  let generated = compilers.get(compiler)
  if (!generated) {
    compilers.set(compiler, (generated = new Map()))
    retryLostImports(compiler, generated)
    renewLostWatches(compiler, generated)
  }
  generated.set(`${loaderIndex} ${module.identifier()}`, { module, disk })
}
