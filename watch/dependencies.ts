// What a module has read, as dependencies for the host to watch.
import path from 'node:path'
import type { Compilation, LoaderContext } from '../host/bundler-types'
import type { RecordingDisk } from '../lib/scan/disk'
import { nearestFolder } from '../lib/scan/footprint'

export function declareFiles(loader: LoaderContext, { footprint }: RecordingDisk): void {
  for (const file of footprint.files) loader.addDependency(path.normalize(file))
}

export function declareFolders(loader: LoaderContext, { footprint: { roots, missing } }: RecordingDisk): void {
  for (const folder of roots) loader.addContextDependency(path.normalize(folder))
  for (const file of missing) {
    if (loader.addMissingDependency) loader.addMissingDependency(path.normalize(file))
    else loader.addContextDependency(path.normalize(nearestFolder(file)))
  }
  // webpack takes a package in node_modules to be unchanged for as long as its version is.
  if ([...roots].some((root) => root.includes('/node_modules/'))) loader.cacheable(false)
}

/** Adds dependencies to the compilation itself, so that a change starts a build without rebuilding any module. */
export function declareForBuild(compilation: Compilation, { footprint }: RecordingDisk): void {
  for (const folder of footprint.roots) compilation.contextDependencies.add(path.normalize(folder))
  for (const file of footprint.missing) compilation.missingDependencies.add(path.normalize(file))
}

/**
 * Adds every file and folder that was read as a dependency. A worker cannot tell which bundler runs it or whether
 * cache-loader does, and cache-loader compares only the times of the paths that it is given.
 */
export function declareForWorker(loader: LoaderContext, disks: RecordingDisk[]): void {
  loader.cacheable(false)
  for (const disk of disks) {
    declareFiles(loader, disk)
    declareFolders(loader, disk)
    for (const folder of disk.footprint.folders) loader.addContextDependency(path.normalize(folder))
    for (const file of disk.filesRead) loader.addDependency(path.normalize(file))
  }
}
