import { requestPath } from '../paths'
import type { Bundling } from './pieces'

/** For code that no bundler builds: it imports the runtime's CommonJS build in `dist`, which Node and Jest load as it is. */
export function nodeBundling(directory: string, dist: string): Bundling {
  return {
    runtimeRequest: (name) => requestPath(directory, `${dist}/runtime/entries/${name}.js`),
    lacksImportCalls: true,
    mayBeTested: true,
  }
}
