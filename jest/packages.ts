// Finds the installed packages that Jest's config has to name.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { installedVersion } from '../lib/options/versions'

interface Manifest {
  type?: string
  main?: string
  exports?: unknown
  dependencies?: Record<string, string>
}

/** Finds babel-jest: the project's own, or else Jest's, which pnpm does not hoist. */
export function findBabelJest(root: string): string | undefined {
  const runningJest = Object.keys(require.cache).filter((file) =>
    /[\\/]jest-config[\\/]build[\\/]index\.js$/.test(file),
  )
  const ways = [
    ...[[], ['jest', 'jest-cli', 'jest-config']].map((names) => [path.join(root, 'package.json'), ...names]),
    ...runningJest.map((file) => [file]),
  ]
  for (const way of ways) {
    try {
      return [...way, 'babel-jest'].reduce((from, name) => createRequire(from).resolve(name))
    } catch {
      // It may be found another way.
    }
  }
  return undefined
}

function folderOf(name: string, from: string): string | undefined {
  const parents = createRequire(path.join(from, 'package.json')).resolve.paths(name) ?? []
  const folder = parents
    .map((each) => path.join(each, name))
    .find((each) => fs.existsSync(path.join(each, 'package.json')))
  return folder && fs.realpathSync(folder)
}

/** The folders of the packages that Router 5 depends on, and that come only as ES modules. */
export function esmDependencies(root: string): string[] {
  const router = installedVersion('vue-router', [root])[0] >= 5 && folderOf('vue-router', root)
  const folders = new Set(router ? [router] : [])
  const found: string[] = []
  // A set's loop also takes what is added during it.
  for (const folder of folders) {
    const {
      type,
      main,
      exports,
      dependencies = {},
    } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as Manifest
    const entries = JSON.stringify(exports ?? main ?? '')
    if ((type === 'module' || /\.mjs"/.test(entries)) && !/"require"|\.cjs"/.test(entries)) found.push(folder)
    for (const name of Object.keys(dependencies)) folders.add(folderOf(name, folder) ?? folder)
  }
  return found
}
