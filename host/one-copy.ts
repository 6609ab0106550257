// Keeps the plugin and its loaders in one copy of this package. Node loads a file again for each spelling of its path,
// and on Windows a bundler may change the case of the drive letter. A loader from a second copy would not find the
// plugin's state.
import path from 'node:path'
import { buildId, ownFile } from '../lib/own-files'

/** Normalizes a path, so that two spellings of it compare equal on Windows. */
export function pathKey(file: string): string {
  return path.sep === '/' ? file : path.normalize(file).toLowerCase()
}

/** Returns what the first copy of this installation in the process has passed here. */
export function firstCopyOf<Exports>(exports: Exports): Exports {
  const key = Symbol.for(`vue-registration ${buildId()} ${pathKey(ownFile('.'))}`)
  return ((globalThis as Record<symbol, Exports>)[key] ??= exports)
}
