// Deals with a module's other loaders, which would cache our generated code, move it to a worker, or lint it.
import { findLastIndex } from '../lib/built-ins'
import { hostOf } from './identify'
import { compilerOf, optionsOf } from './loader-context'
import { probe } from './log'
import type { ChainedLoader, LoaderContext, LoaderFunction } from './bundler-types'

const CACHE_LOADER = /[\\/]cache-loader[\\/]/
const THREAD_LOADER = /[\\/]thread-loader[\\/]/
const TS_LOADER = /[\\/]ts-loader[\\/]/
const VUE_PITCHER = /[\\/]vue-loader[\w.-]*[\\/].*pitcher\.js$/
const LINTER = /(?:lint|jshint|standard|xo|prettier)(?:-loader[\\/](?:(?:dist|lib)[\\/])?\w+|-loader)?\.[cm]?js$/

/** Whether loaders can be taken out of the chain. The marks for that are not documented. */
function canLeaveOut(context: LoaderContext, pattern: RegExp): boolean {
  const isMarkable = context.loaders.every((each) => !pattern.test(each.path) || 'normalExecuted' in each)
  const compiler = compilerOf(context)
  const without =
    'cache-loader, thread-loader and lint loaders see generated code. Take them off the files that get some'
  return compiler ? probe(compiler, isMarkable, 'way to pass a loader by', without) : isMarkable
}

function leaveOut(context: LoaderContext, pattern: RegExp): void {
  for (const loader of canLeaveOut(context, pattern) ? context.loaders : []) {
    if (pattern.test(loader.path)) loader.pitchExecuted = loader.normalExecuted = true
  }
}

/** Whether `bypassCachesAndWorkers` works for this module. */
export function canBypass(context: LoaderContext): boolean {
  return canLeaveOut(context, CACHE_LOADER) && canLeaveOut(context, THREAD_LOADER)
}

/**
 * Skips cache-loader and thread-loader for this module, so that it is built afresh in this process. Call it from the
 * pitch of the first loader.
 */
export function bypassCachesAndWorkers(context: LoaderContext, isNeeded: () => boolean): void {
  const { loaders } = context
  // vue-loader's pitcher only writes a new request, and sorts the loaders by whether they have pitched.
  const has = (pattern: RegExp): boolean => loaders.some(({ path }) => pattern.test(path))
  if (has(VUE_PITCHER) || !(has(CACHE_LOADER) || has(THREAD_LOADER)) || !isNeeded()) return
  for (const pattern of [CACHE_LOADER, THREAD_LOADER]) leaveOut(context, pattern)
}

/** Stops cache-loader from storing this module. It ignores `cacheable(false)`. */
export function keepOutOfCacheLoader(context: LoaderContext): void {
  leaveOut(context, CACHE_LOADER)
}

/**
 * Removes our loaders from the chain once the last of them has run. ts-loader keeps the loader context of its first
 * module and reruns the earlier loaders on every changed file, in a finished compilation, which makes webpack 5 stop
 * watching. Call it from a post-loader, or at the end of one of ours.
 */
export function hideFromTsLoader(context: LoaderContext, isOurs: (loader: ChainedLoader) => boolean): void {
  const { loaders, loaderIndex } = context
  const compiler = compilerOf(context)
  const at = loaders.findIndex(({ path }) => TS_LOADER.test(path))
  if (at < 0 || !compiler || hostOf(compiler) === 'rspack' || loaders.slice(0, loaderIndex).some(isOurs)) return
  for (let index = loaders.length - 1; index > at; index--) {
    if (!isOurs(loaders[index])) continue
    loaders.splice(index, 1)
    if (index === loaderIndex) context.loaderIndex--
  }
}

/** Skips lint loaders, for a module that holds only generated code. */
export function leaveOutLinters(context: LoaderContext): void {
  leaveOut(context, LINTER)
}

/**
 * If a lint loader would run right after ours, swaps the two so that it sees the user's own text. Returns the linter's
 * function, which the caller must run in its own place.
 */
export function putLinterFirst(
  context: LoaderContext,
  isOurs: (loader: ChainedLoader) => boolean,
): ((source: string, map: unknown) => unknown) | undefined {
  const { loaders, loaderIndex } = context
  const at = findLastIndex(loaders, (loader, index) => index < loaderIndex && !isOurs(loader))
  if (at < 0 || !LINTER.test(loaders[at].path)) return undefined
  // Rspack ties a loader's state to its place, so the places stay, and what they hold moves.
  const places = loaders.slice(at, loaderIndex + 1) as unknown as Record<string, unknown>[]
  for (const field of ['path', 'query', 'options', 'ident', 'type', 'normal']) {
    if (!(field in places[0])) continue
    const values = places.map((place) => place[field])
    places.forEach((place, index) => (place[field] = values[(index + 1) % places.length]))
  }
  const { normal, path } = loaders[loaderIndex]
  const loaded = (normal ?? require(path)) as LoaderFunction & { default?: LoaderFunction }
  return (loaded.default ?? loaded).bind(Object.create(context, { getOptions: { value: () => optionsOf(context) } }))
}
