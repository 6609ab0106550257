import { isDeepStrictEqual } from 'node:util'
import { literal, quote } from '../lib/codegen/literal'
import { problems } from '../lib/diagnostics/catalogue'
import { attempt, Diagnostic } from '../lib/diagnostics/diagnostic'
import type { LoaderOptions } from '../lib/options/types'
import { copyData, isPlainObject } from '../lib/values'
import { writeCacheFile } from './loader-files'
import type { LoaderContext } from '../host/types'
import { runLoader } from './loader'

// webpack 5 refuses a query in a rule's `loader`, so each set of options gets a small loader file of its own.

/** The options by the name of their file. It is global, because tools that load a config may load this module afresh. */
const registry = ((globalThis as Record<symbol, unknown>)[Symbol.for('vue-registration.registry')] ??=
  new Map()) as Map<string, unknown>

/** What the file carries for a worker: the options, or else the name of one that cannot be carried. */
type Carried = { options: unknown } | { blocker: string }

function holdsFunction(value: unknown): boolean {
  return (
    typeof value === 'function' ||
    ((Array.isArray(value) || isPlainObject(value)) && Object.values(value).some(holdsFunction))
  )
}

function carry(options: unknown): Carried {
  const blocker = Object.entries(options ?? {}).find(
    ([key, value]) => !attempt(() => literal(value, key)) || holdsFunction(value),
  )
  return blocker
    ? { blocker: blocker[0] }
    : { options: isPlainObject(options) || typeof options !== 'object' ? options : { ...options } }
}

/** Covers the source of functions, so that a disk cache sees another loader when one is edited. */
function fileNameFor(options: unknown, carried: Carried): string {
  const { createHash } = require('node:crypto') as typeof import('node:crypto')
  const text = attempt(() => literal(options, 'options')) ?? literal(carried, 'options')
  const hash = createHash('sha256').update(`${__filename}\0${text}`).digest('hex').slice(0, 16)
  // Functions with one source may close over different values, as in a client and a server config.
  for (let count = 0; ; count++) {
    const name = `vue-registration-${hash}${count ? `-${count}` : ''}.cjs`
    if (!registry.has(name) || 'options' in carried || isDeepStrictEqual(registry.get(name), options)) return name
  }
}

export function registeredLoader(options: unknown): string {
  const carried = carry(options)
  const name = fileNameFor(options, carried)
  registry.set(name, copyData(options))
  const text = `module.exports = require(${quote(__filename)}).createLoader(${quote(name)}, ${literal(carried, 'options')})\n`
  return writeCacheFile(name, text)
}

/** Called by the files that `registeredLoader` writes. */
export function createLoader(
  name: string,
  carried: Carried,
): (this: LoaderContext, source: string, map?: unknown) => void {
  function readOptions(): unknown {
    if (registry.has(name)) return registry.get(name)
    if ('options' in carried) return carried.options
    throw new Diagnostic(problems.functionInWorker(carried.blocker))
  }
  return function (source, map) {
    runLoader(this, readOptions, source, map)
  }
}

/** The name and options of the file, if a loader's path is one that `Register` gave. */
export function findRegistration(loader: string): { name: string; options: unknown } | undefined {
  const name = loader.slice(loader.search(/[^\\/]*$/))
  return registry.has(name) ? { name, options: registry.get(name) } : undefined
}

/** Gives a string that is valid as a rule's `loader` or `use`, and carries the options. */
export function Register(options: LoaderOptions, previous?: string): string
/** The chain form, for hosts that take `!` chains. */
export function Register(next: string, options: LoaderOptions, previous?: string): string
export function Register(...parts: (string | LoaderOptions | undefined)[]): string {
  const [next, options, previous] =
    typeof parts[0] === 'string' || (!parts[0] && parts[1]) ? parts : [undefined, ...parts]
  return [next, registeredLoader(options), previous].filter(Boolean).join('!')
}
