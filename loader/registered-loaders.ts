import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { compilerOf } from '../host/loader-context'
import { pathKey } from '../host/one-copy'
import type { LoaderFunction } from '../host/bundler-types'
import { literal, quote } from '../lib/codegen/literal'
import { attempt } from '../lib/diagnostics/diagnostic'
import { buildId, ownFile } from '../lib/own-files'
import { relativePath } from '../lib/paths'
import { copyData, isPlainObject } from '../lib/plain-data'
import { runLoader, type RuleOptions } from './loader'
import { installation, restoreBeforeRebuilds, writeCacheFile } from './loader-files'

// webpack 5 refuses a query in a rule's `loader`, so each set of options gets a small loader file of its own.

/** The options by the path of their file. It is global, so that a command finds those of another installation. */
const registry = ((globalThis as Record<symbol, unknown>)[Symbol.for('vue-registration.loader-files')] ??=
  new Map()) as Map<string, unknown>

/** By project and file name. Options that differ only in their slashes have one hash. */
const texts = new Map<string, string>()

function holdsFunction(value: unknown): boolean {
  return (
    typeof value === 'function' ||
    ((Array.isArray(value) || isPlainObject(value)) && Object.values(value).some(holdsFunction))
  )
}

/** Returns the options to write into the loader file, which is all that a worker can see. */
function carry(options: unknown): RuleOptions {
  if (typeof options !== 'object' || options === null) return { options }
  const entries = Object.entries(options)
  const lost = entries.filter(([key, value]) => !attempt(() => literal(value, key)) || holdsFunction(value))
  return { options: Object.fromEntries(entries.filter((entry) => !lost.includes(entry))), lacking: lost[0]?.[0] }
}

const FOLDER_OPTIONS = ['folder', 'dir', 'layoutsDirs']

/** Replaces the project's absolute path in the options, so that the loader file is the same on every machine. */
function portable(value: unknown, root: string, key = ''): unknown {
  if (Array.isArray(value)) return value.map((item) => portable(item, root, key))
  if (isPlainObject(value) && ['', 'folder', 'layouts'].includes(key))
    return Object.fromEntries(Object.entries(value).map(([name, child]) => [name, portable(child, root, name)]))
  const isAbsolute = typeof value === 'string' && FOLDER_OPTIONS.includes(key) && path.isAbsolute(value)
  return isAbsolute ? { fromRoot: relativePath(root, value) } : value
}

/**
 * The name is part of module ids, so it must be the same on every machine. It covers our own code and the
 * source of functions, so that a disk cache sees another loader after an upgrade or an edit.
 */
function hashOf(options: unknown, carried: RuleOptions, root: string): string {
  const { createHash } = require('node:crypto') as typeof import('node:crypto')
  const text =
    attempt(() => literal(portable(options, root), 'options')) ?? literal(portable(carried.options, root), '')
  // A rule's `test` sees absolute paths, and may be made from one.
  const rootInPattern = new RegExp(root.split(/\W+/).filter(Boolean).join('\\W+') || '$^', 'g')
  const rootless = text.replace(/\btest: (?:new RegExp\()?"(?:\\.|[^"\\])*"/g, (test) =>
    test.replace(rootInPattern, ''),
  )
  // A path or a pattern from `path.join` has backslashes on Windows.
  const key = `${buildId()}\0${carried.lacking}\0${rootless.replace(/\\\\/g, '/').replace(/(test: (?:new RegExp\()?")\/+/g, '$1')}`
  return createHash('sha256').update(key).digest('hex').slice(0, 16)
}

export function registeredLoader(options: unknown): string {
  const carried = carry(options)
  const { root } = installation()
  const hash = hashOf(options, carried, root)
  const text = `module.exports = require(${quote(ownFile('loader/registered-loaders.js'))}).createLoader(__filename, ${literal(carried, 'options')})\n`
  // Functions with one source may close over different values, as in a client and a server config.
  for (let count = 0; ; count++) {
    const name = `vue-registration-${hash}${count ? `-${count}` : ''}.cjs`
    const key = `${root} ${name}`
    if ((texts.get(key) ?? text) !== text) continue
    texts.set(key, text)
    const file = writeCacheFile(name, text)
    if (!registry.has(pathKey(file))) registry.set(pathKey(file), copyData(options))
    else if (carried.lacking && !isDeepStrictEqual(registry.get(pathKey(file)), options)) continue
    return file
  }
}

/** Called by the files that `registeredLoader` writes. */
export function createLoader(file: string, carried: RuleOptions): LoaderFunction {
  return function (source, map) {
    const compiler = compilerOf(this)
    if (compiler) restoreBeforeRebuilds(compiler)
    return runLoader(
      this,
      registry.has(pathKey(file)) ? { options: registry.get(pathKey(file)) } : carried,
      source,
      map,
    )
  }
}

/** Returns the rule's name and options if `loader` is a path that `Register` returned. */
export function findRegistration(loader: string): { name: string; options: unknown } | undefined {
  return registry.has(pathKey(loader))
    ? { name: path.basename(loader), options: registry.get(pathKey(loader)) }
    : undefined
}
