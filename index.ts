import { optionsOf } from './host/loader-context'
import type { LoaderContext } from './host/bundler-types'
import type * as options from './lib/options/public-options'
import { transform as transformSource } from './lib/transform'
import { runLoader } from './loader/loader'
import { Register as register } from './loader/register'
import { VueRegistrationPlugin as Plugin } from './plugin/plugin'

/** The loader. Name this package as a rule's `loader`, or use `Register()`. */
function loader(this: object, source: string, map?: unknown): unknown {
  const context = this as LoaderContext
  return runLoader(context, { options: optionsOf(context) }, source, map)
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to type named exports beside `export =`
namespace loader {
  export const Register: typeof register = register
  export const transform: typeof transformSource = transformSource
  export const VueRegistrationPlugin: typeof Plugin = Plugin
  export type VueRegistrationPlugin = Plugin
  export type LoaderOptions = options.LoaderOptions
  export type PluginOptions = options.PluginOptions
}

export = loader
