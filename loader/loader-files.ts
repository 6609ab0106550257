// Writes files into the project's cache folder, mainly the small loaders that `Register` creates.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { TAP_NAME, type Compiler } from '../host/bundler-types'

/** The text of each file that this process has written. */
const written = new Map<string, string>()
const guarded = new WeakSet<Compiler>()
let temporaryFolder: string | undefined

export function isLoaderFile(file: string): boolean {
  return /[\\/]vue-registration-[\da-f]{16}(?:-\d+)?\.cjs$/.test(file)
}

/** The nearest folder with installed packages, and where tools keep their caches in it. */
function findInstallation(root: string): { root: string; cache: string } | undefined {
  // Under Plug'n'Play, tools may still make a node_modules for their caches, and that must not move ours.
  if (['.pnp.cjs', '.pnp.js'].some((name) => fs.existsSync(path.join(root, name))))
    return { root, cache: path.join(root, '.yarn/.cache') }
  if (fs.existsSync(path.join(root, 'node_modules'))) return { root, cache: path.join(root, 'node_modules/.cache') }
  return path.dirname(root) === root ? undefined : findInstallation(path.dirname(root))
}

/**
 * Finds the project root and its cache folder: from the working directory, or else from where this package is
 * installed.
 */
export function installation(): { root: string; cache?: string } {
  const holder = __dirname.split(`${path.sep}node_modules${path.sep}`)[0]
  return findInstallation(process.cwd()) ?? findInstallation(holder) ?? { root: process.cwd() }
}

/** Creates a temporary folder with a random name, so that no other user of the machine can plant code in it. */
function privateFolder(): string {
  if (!temporaryFolder) {
    const folder = (temporaryFolder = fs.mkdtempSync(path.join(os.tmpdir(), 'vue-registration-')))
    process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }))
  }
  return temporaryFolder
}

/** Another process may be loading the same file. */
function writeAtomically(file: string, text: string): void {
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) return
  const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(draft, text)
  fs.renameSync(draft, file)
}

function restore(file: string, text: string): void {
  try {
    // A project that is gone as a whole stays gone.
    if (fs.existsSync(path.join(file, '../../../..'))) writeAtomically(file, text)
  } catch {
    // The host then reports the missing loader.
  }
}

function keep(file: string, text: string): string {
  writeAtomically(file, text)
  // Hosts and Node name a loader by its real path.
  const real = fs.realpathSync(file)
  written.set(real, text)
  return real
}

/** Writes a file where webpack can name it as a loader, and gives its path. */
export function writeCacheFile(name: string, text: string): string {
  const { cache } = installation()
  if (cache && !/[!?#]/.test(cache)) {
    try {
      return keep(path.join(cache, 'vue-registration', name), text)
    } catch {
      // Read-only, as in many containers.
    }
  }
  return keep(path.join(privateFolder(), name), text)
}

/** Writes the cache files again before each rebuild, since users delete cache folders while the dev server runs. */
export function restoreBeforeRebuilds(compiler: Compiler): void {
  if (guarded.has(compiler)) return
  guarded.add(compiler)
  compiler.hooks.watchRun.tap(TAP_NAME, () => {
    for (const [file, text] of written) restore(file, text)
  })
}
