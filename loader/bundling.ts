import path from 'node:path'
import { compilerOf, entryNamesOf } from '../host/loader-context'
import type { Compiler, LoaderContext } from '../host/types'
import type { Bundling, RuntimeModule } from '../lib/codegen/code'
import { requestPath, withSlashes } from '../lib/paths'

/** What the plugin adds to the generated code of each compiler that has it. */
export const pluginBundlings = new WeakMap<Compiler, (loader: LoaderContext) => Partial<Bundling>>()

const RUNTIME_LOADER = withSlashes(path.join(__dirname, 'runtime-loader.js'))

/**
 * With no plugin to serve the runtime, the marker's own file stands in for it, under a script's name. The user's
 * rules then take it for a script beside that file. The stand-in is never read, as the loader's pitch gives the text.
 */
function besideMarker(name: RuntimeModule, marked: string): string {
  const directory = path.dirname(marked)
  return `./~registration-${name}.js!=!${requestPath(directory, RUNTIME_LOADER)}?${name}!${requestPath(directory, marked)}`
}

export function bundlingOf(loader: LoaderContext): Bundling {
  const compiler = compilerOf(loader)
  return {
    entryNames: entryNamesOf(loader),
    hot: loader.hot || loader.mode !== 'production',
    runtimeRequest: (name) => besideMarker(name, withSlashes(loader.resourcePath)),
    ...(compiler && pluginBundlings.get(compiler)?.(loader)),
  }
}
