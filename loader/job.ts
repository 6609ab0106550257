import path from 'node:path'
import { describe, plainError } from '../lib/diagnostics/diagnostic'
import type { Job } from '../lib/scan/job'
import { RecordingDisk } from '../lib/scan/disk'
import { nearestFolder, type Footprint } from '../lib/scan/footprint'
import { isPlainObject } from '../lib/values'
import { compilerOf, type Compiler, type LoaderContext } from '../host/types'
import { safeguard } from './safeguards/install'
import { trackers, type Tracking } from './tracking'

function addFolderDependencies(loader: LoaderContext, { roots, missing }: Footprint): void {
  for (const folder of roots) loader.addContextDependency(path.normalize(folder))
  for (const file of missing) {
    if (loader.addMissingDependency) loader.addMissingDependency(path.normalize(file))
    else loader.addContextDependency(path.normalize(nearestFolder(file)))
  }
}

/** Whether dependencies alone could leave a cached module out of date. */
function mayMissChanges(loader: LoaderContext, compiler: Compiler | undefined): boolean {
  // A worker knows nothing of its host, and webpack 4 overlooks a deleted subfolder.
  if (!compiler || !loader.addMissingDependency) return true
  // A disk cache sees neither changed options nor what a function option closes over.
  const caches = [compiler.options.cache, compiler.options.experiments?.cache]
  return caches.some((cache) => typeof cache === 'object' && /filesystem|persistent/.test(cache.type ?? ''))
}

function keepCurrent(loader: LoaderContext, disk: RecordingDisk): void {
  const { footprint } = disk
  if (!footprint.folders.size) return
  const compiler = compilerOf(loader)
  let tracking: Tracking | undefined
  if (compiler && loader._module) {
    tracking = trackers.get(compiler)?.track(loader._module, loader.loaderIndex, disk)
    safeguard(compiler, loader._module, loader.loaderIndex, disk)
    // The host may remember that a file which was just listed does not exist.
    if (compiler.watchMode) compiler.inputFileSystem?.purge?.([...footprint.roots].map((root) => path.normalize(root)))
  }
  for (const file of footprint.files) loader.addDependency(path.normalize(file))
  if (!tracking?.watches) {
    addFolderDependencies(loader, footprint)
    // webpack takes a package in node_modules to be unchanged for as long as its version is.
    if ([...footprint.roots].some((root) => root.includes('/node_modules/'))) loader.cacheable(false)
  }
  if (!tracking?.rebuilds && (tracking?.watches || mayMissChanges(loader, compiler))) loader.cacheable(false)
}

/** Runs the generator for a module, and sees to it that the module is built again when its result would change. */
export function runJob<Result>(loader: LoaderContext, generate: (job: Job) => Result): Result {
  const disk = new RecordingDisk()
  const entry = compilerOf(loader)?.options.entry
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
