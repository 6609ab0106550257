import { problems } from '../lib/diagnostics/catalogue'
import { describe, plainError } from '../lib/diagnostics/diagnostic'
import type { Compiler } from './types'

/** Only `host/` may ask this. */
export function hostOf({ rspack, webpack }: Compiler): 'rspack' | 'webpack 5' | 'webpack 4' {
  return rspack ? 'rspack' : webpack ? 'webpack 5' : 'webpack 4'
}

export function unsupportedHost(): Error {
  return plainError(describe('', problems.unsupportedHost()))
}

/** Throws for what is no compiler, such as the config that Vite would pass, and for a webpack that is too old. */
export function assertSupported(compiler: Compiler): void {
  // webpack 4 does not tell its version, but only its last releases have this hook.
  if (!compiler?.hooks?.assetEmitted) throw unsupportedHost()
  const isEarlyWebpack5 =
    hostOf(compiler) === 'webpack 4' ? 'afterDone' in compiler.hooks : /^5\.1?\d\./.test(compiler.webpack!.version)
  if (isEarlyWebpack5) throw unsupportedHost()
}
