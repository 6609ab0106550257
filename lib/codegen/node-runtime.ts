import { ownFile } from '../own-files'
import { requestPath, withSlashes } from '../paths'
import type { Bundling } from './pieces'

/**
 * Returns the `Bundling` for code that Node or Jest runs without a bundler. Such code imports the CommonJS build of the
 * runtime.
 */
export function nodeBundling(directory: string): Bundling {
  return {
    runtimeRequest: (name) => requestPath(directory, withSlashes(ownFile(`runtime/entries/${name}.js`))),
    lacksImportCalls: true,
    mayBeTested: true,
  }
}
