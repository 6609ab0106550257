import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { presentable } from '../lib/diagnostics/diagnostic'
import { inject } from '../lib/inject/inject'
import type { SourceMap } from '../lib/inject/splice'
import { loaderSettings } from '../lib/options/normalize'
import { withSlashes } from '../lib/paths'
import type { LoaderContext } from '../host/types'
import { runJob } from './job'

/** webpack 4 has no `getOptions`, and leaves a query string for the loader to parse. */
export function optionsOf(loader: LoaderContext): unknown {
  if (loader.getOptions) return loader.getOptions()
  if (typeof loader.query !== 'string') return loader.query
  if (loader.query.startsWith('?{')) return (require('json5') as typeof import('json5')).parse(loader.query.slice(1))
  const pairs = [...new URLSearchParams(loader.query)]
  return Object.fromEntries(
    pairs.map(([key, value]) => [key, /^(?:true|false|)$/.test(value) ? value !== 'false' : value]),
  )
}

/** vue-loader copies rules for the blocks of a .vue file, so one rule can stand twice in a chain. */
function hasRunAlready({ loaders, loaderIndex }: LoaderContext): boolean {
  const { path, options } = loaders[loaderIndex]
  return loaders
    .slice(loaderIndex + 1)
    .some((other) => other.path === path && isDeepStrictEqual(other.options, options))
}

function chainMaps(map: SourceMap, file: string, incoming: unknown): unknown {
  if (!incoming) return map
  const remapping = require('@jridgewell/remapping') as (
    map: SourceMap,
    load: (source: string, context: { depth: number }) => unknown,
  ) => object
  return { ...remapping(map, (source, { depth }) => (depth === 1 && source === file ? incoming : null)) }
}

export function runLoader(loader: LoaderContext, readOptions: () => unknown, source: string, map?: unknown): void {
  if (hasRunAlready(loader)) return loader.callback(null, source, map)
  const context = withSlashes(loader.rootContext)
  const file = withSlashes(loader.resourcePath)
  let output = { code: source, map }
  try {
    const settings = loaderSettings(readOptions(), context, path.dirname(file))
    const filled = runJob(loader, (job) => inject(source, file, settings, job))
    if (filled)
      output = { code: filled.code, map: loader.sourceMap ? chainMaps(filled.createMap(), file, map) : undefined }
  } catch (error) {
    return loader.callback(presentable(error, context))
  }
  loader.callback(null, output.code, output.map)
}
