import { problems } from '../lib/diagnostics/catalogue'
import { describe, plainError } from '../lib/diagnostics/diagnostic'
import type { Compiler } from './bundler-types'

/** Tells which bundler is running. Only `host/` may call this: other code asks for a named ability instead. */
export function hostOf({ rspack, webpack }: Compiler): 'rspack' | 'webpack 5' | 'webpack 4' {
  return rspack ? 'rspack' : webpack ? 'webpack 5' : 'webpack 4'
}

export function unsupportedHost(): Error {
  return plainError(describe('', problems.unsupportedHost()))
}

/** Throws if the argument is not a compiler (Vite would pass its config), or if webpack is too old. */
export function assertSupported(compiler: Compiler): void {
  // Neither webpack 4 nor 5.0 tells its version. Only late releases of the one have the first hook, and the other has both.
  const isOld = !compiler?.hooks?.assetEmitted || (hostOf(compiler) === 'webpack 4' && 'afterDone' in compiler.hooks)
  if (isOld) throw unsupportedHost()
}

/** Whether calling a function in the config is expensive. Rspack makes each such call across threads. */
export function hasSlowCalls(compiler: Compiler): boolean {
  return !!compiler.rspack
}
