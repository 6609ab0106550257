import path from 'node:path'
import { childPath } from '../paths'
import { sourceFiles } from '../project/source-files'
import { statOf } from '../scan/listing'

/** What tools write, what is served as it is, and tests, whose links may be dead on purpose. */
const NO_SOURCE = /^(?:dist|build|coverage|public|static|vendor|tests?|e2e|cypress|storybook-static)$/
const NO_SOURCE_FILE = /\.(?:spec|test|stories|cy|min|d)\.[cm]?[jt]sx?$/

/** The files that may hold the app's links and routes. A folder with a package.json of its own is another project. */
export function appFiles(context: string, output: string | undefined): string[] {
  const enters = (folder: string): boolean =>
    folder !== output &&
    !(path.dirname(folder) === context && NO_SOURCE.test(path.basename(folder))) &&
    !statOf(childPath(folder, 'package.json'))
  return [...sourceFiles(context, enters)].filter((file) => !NO_SOURCE_FILE.test(file))
}
