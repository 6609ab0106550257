import type { PluginOptions } from '../lib/options/types'
import type { Compiler } from '../host/types'

/** Where the command line finds a plugin's options, whichever copy of this package made it. */
export const OPTIONS = Symbol.for('vue-registration.options')

/** Serves the virtual modules, keeps generated code current, and writes types. Compilers can share one. */
export class VueRegistrationPlugin {
  /** @internal */
  readonly [OPTIONS]: PluginOptions

  constructor(options: PluginOptions = {}) {
    this[OPTIONS] = options
  }

  /** Takes the compiler of webpack 4, webpack 5 or Rspack. */
  apply(compiler: object): void {
    const { install } = require('./install') as typeof import('./install')
    install(compiler as Compiler, this[OPTIONS])
  }
}
