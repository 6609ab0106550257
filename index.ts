import './lib/node-version'
import { optionsOf } from './host/loader-context'
import type { LoaderContext } from './host/bundler-types'
import { transform as transformSource } from './lib/transform'
import { runLoader } from './loader/loader'
import { Register as register } from './loader/register'
import { VueRegistrationPlugin as Plugin } from './plugin/plugin'

function loader(this: LoaderContext, source: string, map?: unknown): unknown {
  return runLoader(this, { options: optionsOf(this) }, source, map)
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to type named exports beside `export =`
namespace loader {
  // Wrapped, so that each loads on first use: a Jest worker that calls transform() has no use for the rest.
  export const Register: typeof register = (...parts: unknown[]) => register(...(parts as [never]))
  export const transform: typeof transformSource = (...values) => transformSource(...values)
  export const VueRegistrationPlugin = Plugin
  export type VueRegistrationPlugin = Plugin
}

export = loader
