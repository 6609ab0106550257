import path from 'node:path'
import { describe, plainError } from '../lib/diagnostics/diagnostic'
import type { Job } from '../lib/job'
import { RecordingDisk } from '../lib/scan/disk'
import { nearestFolder, type Footprint } from '../lib/scan/footprint'
import { isPlainObject } from '../lib/values'
import { rootCompiler, TRACKER, type HostModule, type LoaderContext } from './context'

function addFolderDependencies(loader: LoaderContext, { roots, missing }: Footprint): void {
  for (const folder of roots) loader.addContextDependency(path.normalize(folder))
  for (const file of missing) {
    if (loader.addMissingDependency) loader.addMissingDependency(path.normalize(file))
    else loader.addContextDependency(path.normalize(nearestFolder(file)))
  }
}

/** A worker sees no real compiler, so it has to assume a disk cache. */
function mayOutliveProcess({ _compiler: compiler, _module: module }: LoaderContext): boolean {
  if (!compiler || !module?.identifier) return true
  const { cache, experiments } = compiler.options
  return [cache, experiments?.cache].some(
    (option) => typeof option === 'object' && /filesystem|persistent/.test(option.type ?? ''),
  )
}

function keepCurrent(loader: LoaderContext, disk: RecordingDisk): void {
  const { footprint } = disk
  if (!footprint.folders.size) return
  const tracker = loader._module?.identifier && rootCompiler(loader._compiler)?.[TRACKER]
  const tracking = tracker?.track(loader._module as HostModule, loader.loaderIndex, disk)
  for (const file of footprint.files) loader.addDependency(path.normalize(file))
  if (!tracking?.watches) addFolderDependencies(loader, footprint)
  // A disk cache sees neither changed options, nor what a function option closes over, nor folders in node_modules.
  if (!tracking?.rebuilds && (tracking?.watches || mayOutliveProcess(loader))) loader.cacheable(false)
}

/** Runs the generator for a module, and sees to it that the module is built again when its result would change. */
export function runJob<Result>(loader: LoaderContext, generate: (job: Job) => Result): Result {
  const disk = new RecordingDisk()
  const entry = rootCompiler(loader._compiler)?.options.entry
  // vue-loader asks for a file once more for each of its blocks.
  const isBlock = /^\?vue&/.test(loader.resourceQuery)
  try {
    return generate({
      disk,
      entryNames: isPlainObject(entry) ? Object.keys(entry) : undefined,
      warn(problem, location) {
        if (!isBlock) loader.emitWarning(plainError(describe(loader.rootContext, problem, location)))
      },
    })
  } finally {
    // After an error too, so that the save that mends it is noticed.
    keepCurrent(loader, disk)
  }
}
