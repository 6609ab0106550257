import { problem } from '../problem'

export const hosts = {
  unsupportedHost: () =>
    problem(
      'This bundler is not supported.',
      'Use webpack 4.47, webpack 5.20 or later, Rspack, Rsbuild, or Vue CLI 3 to 5.',
    ),
  watcherFailed: (reason: string) =>
    problem(
      `chokidar cannot watch the folders (${reason}), so webpack watches them instead.`,
      "Raise the system's limit on watches, or set watch: 'context'.",
    ),
  unwritableTypes: (reason: string) =>
    problem(`The types cannot be written (${reason}).`, 'Point `dts` at a file in a writable folder.'),
  foreignTypesFile: () =>
    problem('`dts` names a file that this plugin did not write.', 'Point `dts` at a new file, or delete this one.'),
}
