// Node loads a file anew for each spelling of its path, and on Windows a host may spell a loader's drive otherwise.
// A loader from a second copy of the package would not find what the plugin has left for it.
import path from 'node:path'

const ROOT = path.join(__dirname, '..')

const roots = ((globalThis as Record<symbol, unknown>)[Symbol.for('vue-registration.roots')] ??= new Map()) as Map<
  string,
  string
>

/** Equal for two spellings of one path. */
export function pathKey(file: string): string {
  return path.sep === '/' ? file : path.normalize(file).toLowerCase()
}

/** For the plugin. */
export function claimLoaders(): void {
  roots.set(pathKey(ROOT), ROOT)
}

/** For the end of a loader's file. */
export function exportFromPluginsCopy(loader: NodeJS.Module): void {
  const root = roots.get(pathKey(ROOT)) ?? ROOT
  if (root !== ROOT) loader.exports = require(root + loader.filename.slice(ROOT.length))
}
