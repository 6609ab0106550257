import { compilerOf } from '../host/loader-context'
import type { Compiler, LoaderContext } from '../host/bundler-types'
import type { Bundling } from '../lib/codegen/pieces'
import type { PluginOptions } from '../lib/options/public-options'

/** What the plugin tells the loader. */
export interface PluginLink {
  options: PluginOptions
  bundlingFor(loader: LoaderContext): Partial<Bundling>
}

export const pluginLinks = new WeakMap<Compiler, PluginLink>()

/** Returns the plugin's link for a loader, or `undefined` if there is no plugin or the loader runs in a worker. */
export function pluginOf(loader: LoaderContext): PluginLink | undefined {
  const compiler = compilerOf(loader)
  return compiler && pluginLinks.get(compiler)
}
