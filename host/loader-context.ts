import { withSlashes } from '../lib/paths'
import { isPlainObject } from '../lib/plain-data'
import { unsupportedHost } from './identify'
import { probe } from './log'
import type { Compiler, LoaderContext } from './bundler-types'

/** Returns the root compiler, or `undefined` in a thread-loader worker, which has only a stub with no hooks. */
export function compilerOf(loader: LoaderContext): Compiler | undefined {
  let compiler = loader._compiler
  probe(undefined, compiler || loader['thread-loader'], 'loader._compiler', 'the loader cannot find the plugin')
  while (compiler?.parentCompilation) compiler = compiler.parentCompilation.compiler
  if (!compiler?.hooks) return undefined
  probe(compiler, !compiler.isChild?.(), 'compiler.parentCompilation', 'child compilers cannot find the plugin')
  return compiler
}

export function isInChildCompiler({ _compiler }: LoaderContext): boolean {
  return !!_compiler?.parentCompilation
}

export function rootContextOf(loader: LoaderContext): string {
  const context = loader.rootContext ?? (loader['thread-loader'] ? loader.options?.context : undefined)
  if (context === undefined) throw unsupportedHost()
  return withSlashes(context)
}

/**
 * Returns a loader's options. It avoids `getOptions`, which webpack 4 lacks, and which in webpack 5 does not follow
 * `putLinterFirst`.
 */
export function optionsOf(loader: LoaderContext): unknown {
  if (typeof loader.query !== 'string') return loader.query
  return (require('loader-utils') as { getOptions(loader: LoaderContext): object }).getOptions(loader)
}

export function entryNamesOf(loader: LoaderContext): string[] | undefined {
  const entry = compilerOf(loader)?.options.entry
  return isPlainObject(entry) ? Object.keys(entry) : undefined
}

/** Whether this is vue-loader's request for one block of a .vue file. */
export function isVueBlock({ resourceQuery }: LoaderContext): boolean {
  return /^\?vue&/.test(resourceQuery)
}
