import path from 'node:path'
import { entryNamesOf } from '../host/loader-context'
import type { LoaderContext } from '../host/bundler-types'
import type { Bundling, RuntimeModule } from '../lib/codegen/pieces'
import { buildId, ownFile } from '../lib/own-files'
import { requestPath, withSlashes } from '../lib/paths'
import { pluginOf } from './plugin-link'

const RUNTIME_LOADER = withSlashes(ownFile('loader/runtime-loader.js'))

/**
 * Returns the request for a runtime module when there is no plugin to serve it. It points at the marker's own file
 * under a script's name, so the user's rules treat it as a script beside that file. The loader's pitch supplies the
 * text.
 */
function besideMarker(name: RuntimeModule, marked: string): string {
  const directory = path.dirname(marked)
  // A disk cache takes an installed file for unchanged while the package has the same version.
  const loader = `${requestPath(directory, RUNTIME_LOADER)}?${name}&${buildId()}`
  return `./~registration-${name}.js!=!${loader}!${requestPath(directory, marked)}`
}

export function bundlingOf(loader: LoaderContext): Bundling {
  return {
    entryNames: entryNamesOf(loader),
    hot: loader.hot || loader.mode !== 'production',
    // It costs each template an import, so a dev server's build goes without.
    mayBeTested: loader.mode !== 'production' && (process.env.NODE_ENV === 'test' || /node/.test(loader.target ?? '')),
    lacksTagImports: true,
    runtimeRequest: (name) => besideMarker(name, withSlashes(loader.resourcePath)),
    ...pluginOf(loader)?.bundlingFor(loader),
  }
}
