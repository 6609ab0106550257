import './lib/node-version'
import type { LoaderContext } from './host/types'
import { VueRegistrationPlugin as Plugin } from './plugin/plugin'

// Each part is loaded on first use: a Jest worker that calls transform() has no use for the rest.
const loaderModule = (): typeof import('./loader/loader') => require('./loader/loader')
const contextModule = (): typeof import('./host/loader-context') => require('./host/loader-context')
const registerModule = (): typeof import('./loader/register') => require('./loader/register')
const transformModule = (): typeof import('./lib/transform') => require('./lib/transform')

function loader(this: LoaderContext, source: string, map?: unknown): unknown {
  return loaderModule().runLoader(this, { options: contextModule().optionsOf(this) }, source, map)
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to type named exports beside `export =`
namespace loader {
  export const Register: typeof import('./loader/register').Register = (...parts: unknown[]) =>
    registerModule().Register(...(parts as [never]))
  export const transform: typeof import('./lib/transform').transform = (...values) =>
    transformModule().transform(...values)
  export const VueRegistrationPlugin = Plugin
  export type VueRegistrationPlugin = Plugin
}

export = loader
