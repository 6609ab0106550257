import { withSlashes } from '../lib/paths'
import { isPlainObject } from '../lib/plain-data'
import { unsupportedHost } from './identify'
import type { Compiler, LoaderContext } from './bundler-types'

/** The compiler that plugins were applied to. In a worker there is none, only a stand-in with no hooks. */
export function compilerOf({ _compiler }: LoaderContext): Compiler | undefined {
  let compiler = _compiler
  while (compiler?.parentCompilation) compiler = compiler.parentCompilation.compiler
  return compiler?.hooks ? compiler : undefined
}

export function isInChildCompiler({ _compiler }: LoaderContext): boolean {
  return !!_compiler?.parentCompilation
}

export function rootContextOf(loader: LoaderContext): string {
  const context = loader.rootContext ?? (loader['thread-loader'] ? loader.options?.context : undefined)
  if (context === undefined) throw unsupportedHost()
  return withSlashes(context)
}

/** Not from `getOptions`: webpack 4 lacks it, and webpack 5's does not follow a loader that has changed places. */
export function optionsOf(loader: LoaderContext): unknown {
  if (typeof loader.query !== 'string') return loader.query
  return (require('loader-utils') as { getOptions(loader: LoaderContext): object }).getOptions(loader)
}

export function entryNamesOf(loader: LoaderContext): string[] | undefined {
  const entry = compilerOf(loader)?.options.entry
  return isPlainObject(entry) ? Object.keys(entry) : undefined
}

/** vue-loader asks for a file once more for each of its blocks. */
export function isVueBlock({ resourceQuery }: LoaderContext): boolean {
  return /^\?vue&/.test(resourceQuery)
}
