import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { assertSupported } from '../host/identify'
import { hideFromTsLoader, putLinterFirst } from '../host/loader-chain'
import { compilerOf, rootContextOf } from '../host/loader-context'
import { pathKey } from '../host/one-copy'
import type { ChainedLoader, LoaderContext } from '../host/bundler-types'
import { problems } from '../lib/diagnostics/catalogue'
import { Diagnostic } from '../lib/diagnostics/diagnostic'
import { inject } from '../lib/inject/inject'
import { chainMaps } from '../lib/inject/splice'
import { findPlaces } from '../lib/markers/places'
import { warnOfUnfilledMarkers } from '../lib/markers/unfilled'
import { loaderSettings } from '../lib/options/normalize'
import { ownFile } from '../lib/own-files'
import { withSlashes } from '../lib/paths'
import { keepCurrent } from '../watch/keep-current'
import { bundlingOf } from './bundling'
import { isLoaderFile } from './loader-files'
import { pluginOf } from './plugin-link'
import { report } from './emit-findings'

/** A rule's options. In a worker, `lacking` names one that could not be sent there. */
export interface RuleOptions {
  options: unknown
  lacking?: string
}

const keyOf = (name: string): string => pathKey(ownFile(name))
const [MARKER_LOADER, LAZY_CALLS_LOADER] = ['index.js', 'plugin/lazy/calls-loader.js'].map(keyOf)
const SERVES_TEXT = ['loader/runtime-loader.js', 'plugin/loaders/virtual-module.js'].map(keyOf)

const fillsMarkers = ({ path }: ChainedLoader): boolean => pathKey(path) === MARKER_LOADER || isLoaderFile(path)

/** Whether it is one of the loaders that change the user's text. */
export const isOurs = (loader: ChainedLoader): boolean =>
  fillsMarkers(loader) || pathKey(loader.path) === LAZY_CALLS_LOADER

/** vue-loader copies rules for the blocks of a .vue file, so one rule can stand twice in a chain. */
function hasRunAlready({ loaders, loaderIndex }: LoaderContext): boolean {
  const { path, options } = loaders[loaderIndex]
  return loaders
    .slice(loaderIndex + 1)
    .some((other) => other.path === path && isDeepStrictEqual(other.options, options))
}

export function runLoader(
  loader: LoaderContext,
  { options, lacking }: RuleOptions,
  source: string,
  map?: unknown,
): unknown {
  const context = rootContextOf(loader)
  const compiler = compilerOf(loader)
  if (compiler) assertSupported(compiler)
  const isGenerated = loader.loaders.some(({ path }) => SERVES_TEXT.includes(pathKey(path)))
  const end: LoaderContext['callback'] = (...result) => (hideFromTsLoader(loader, isOurs), loader.callback(...result))
  if (isGenerated || hasRunAlready(loader)) return end(null, source, map)
  const linter = putLinterFirst(loader, isOurs)
  if (linter) return linter(source, map)

  const file = withSlashes(loader.resourcePath)
  const outcome = keepCurrent(loader, (job) => {
    const settings = loaderSettings(options, context, path.dirname(file), pluginOf(loader)?.options)
    if (lacking && findPlaces(source, file, settings).length)
      throw new Diagnostic(problems.functionInWorker(lacking), { file })
    const filled = inject(source, file, settings, bundlingOf(loader), job)
    if (!loader.loaders.slice(0, loader.loaderIndex).some(fillsMarkers))
      warnOfUnfilledMarkers(filled?.code ?? source, file, settings, job.warn)
    return filled
  })
  // thread-loader sends options as JSON, and its older versions lose RegExps.
  if (
    !compiler &&
    !isLoaderFile(loader.loaders[loader.loaderIndex].path) &&
    /\btest":\{\}/.test(JSON.stringify(options))
  )
    outcome.errors = [{ problem: problems.patternInWorker(), location: { file } }]
  const error = report(loader, outcome)
  if (error) return end(error)
  const filled = outcome.value
  if (!filled) return end(null, source, map)
  end(null, filled.code, loader.sourceMap ? chainMaps(filled.createMap(), file, map) : undefined)
}
