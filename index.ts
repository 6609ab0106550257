import { transform as transformSource } from './lib/transform'
import type { LoaderContext } from './loader/host'
import { optionsOf, runLoader } from './loader/loader'
import { Register as register } from './loader/register'
import { VueRegistrationPlugin as Plugin } from './plugin/plugin'

function loader(this: LoaderContext, source: string, map?: unknown): void {
  runLoader(this, () => optionsOf(this), source, map)
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to type named exports beside `export =`
namespace loader {
  export const Register = register
  export const VueRegistrationPlugin = Plugin
  export type VueRegistrationPlugin = Plugin
  export const transform = transformSource
}

export = loader
