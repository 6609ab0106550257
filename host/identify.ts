import { problems } from '../lib/diagnostics/catalogue'
import { describe, plainError } from '../lib/diagnostics/diagnostic'
import type { Compiler } from './bundler-types'

/** Only `host/` may ask this. */
export function hostOf({ rspack, webpack }: Compiler): 'rspack' | 'webpack 5' | 'webpack 4' {
  return rspack ? 'rspack' : webpack ? 'webpack 5' : 'webpack 4'
}

export function unsupportedHost(): Error {
  return plainError(describe('', problems.unsupportedHost()))
}

/** Throws for what is no compiler, such as the config that Vite would pass, and for a webpack that is too old. */
export function assertSupported(compiler: Compiler): void {
  // Neither webpack 4 nor 5.0 tells its version. Only late releases of the one have the first hook, and the other has both.
  const isOld = !compiler?.hooks?.assetEmitted || (hostOf(compiler) === 'webpack 4' && 'afterDone' in compiler.hooks)
  if (isOld) throw unsupportedHost()
}

/** Rspack calls each function of the config from another thread. */
export function hasSlowCalls(compiler: Compiler): boolean {
  return !!compiler.rspack
}
