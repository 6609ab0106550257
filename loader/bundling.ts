import path from 'node:path'
import { entryNamesOf } from '../host/loader-context'
import type { LoaderContext } from '../host/bundler-types'
import type { Bundling, RuntimeModule } from '../lib/codegen/pieces'
import { requestPath, withSlashes } from '../lib/paths'
import { pluginOf } from './plugin-link'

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
  return {
    entryNames: entryNamesOf(loader),
    hot: loader.hot || loader.mode !== 'production',
    // It costs each template an import, so a dev server's build goes without.
    mayBeTested: loader.mode !== 'production' && (process.env.NODE_ENV === 'test' || /node/.test(loader.target ?? '')),
    runtimeRequest: (name) => besideMarker(name, withSlashes(loader.resourcePath)),
    ...pluginOf(loader)?.bundlingFor(loader),
  }
}
