// Keeps the plugin and its loaders in one copy of this package. Node loads a file again for each spelling of its path,
// and on Windows a bundler may change the case of the drive letter. A loader from a second copy would not find the
// plugin's state.
import path from 'node:path'

const ROOT = path.join(__dirname, '..')

const roots = ((globalThis as Record<symbol, unknown>)[Symbol.for('vue-registration.roots')] ??= new Map()) as Map<
  string,
  string
>

/** Normalizes a path, so that two spellings of it compare equal on Windows. */
export function pathKey(file: string): string {
  return path.sep === '/' ? file : path.normalize(file).toLowerCase()
}

/** Records the plugin's copy of the package as the one that loaders must use. */
export function claimLoaders(): void {
  roots.set(pathKey(ROOT), ROOT)
}

/**
 * Replaces a loader's exports with those from the plugin's copy of the package. Call it at the end of the loader's
 * file.
 */
export function exportFromPluginsCopy(loader: NodeJS.Module): void {
  const root = roots.get(pathKey(ROOT)) ?? ROOT
  if (root !== ROOT) loader.exports = require(root + loader.filename.slice(ROOT.length))
}
