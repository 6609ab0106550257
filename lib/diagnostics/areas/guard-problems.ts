import { problem } from '../problem'

export const guards = {
  folderFileShape: (stray?: string) =>
    problem(
      stray === undefined
        ? 'A _folder file must hold an object whose `meta` is an object.'
        : `This _folder file sets "${stray}", but can only set \`meta\`.`,
      'Write it as { meta: { layout, middleware } }.',
    ),
  deadFolderFile: () =>
    problem('This _folder file is a symbolic link whose target is missing.', 'Repair the link, or remove it.'),
  secondFolderFile: (first: string) => problem(`This folder also has ${first}.`, 'Merge them into one file.'),
  misnamedFolderFile: () =>
    problem(
      "This looks like a folder's settings, but it is not read because of its name.",
      'Write them as { meta: { middleware } } in _folder.yaml, .yml, .json or .json5.',
    ),
  folderFileAbove: () =>
    problem('This _folder file is above the pages folder, so it is not read.', 'Move it into the pages folder.'),
  folderFileBeside: (source: string) =>
    problem(`A _folder file is not read with source: '${source}'.`, 'Set `meta` in the route records.'),
  inlineMiddleware: () =>
    problem(
      'This middleware does not run, because it is not a name or a list of names.',
      "Move the function to a file in the middleware folder, and put that file's name here.",
    ),
  guardAsData: () =>
    problem(
      '"beforeEnter" is not a function, so the router cannot call it.',
      'Name a middleware in `meta.middleware`, or give a function in definePage.',
    ),
  almostGlobal: (right: string) =>
    problem('No page names this middleware, and it is not global.', `To run it on every navigation, name it ${right}.`),
  unknownMiddleware: (name: string, known: string[]) =>
    problem(
      `There is no middleware "${name}". Known middleware: ${known.join(', ') || 'none'}.`,
      'Correct `meta.middleware`, or add the file.',
    ),
  duplicateMiddleware: (name: string, other: string) =>
    problem(`This file and ${other} are both the middleware "${name}".`, 'Rename or remove one of them.'),
  middlewareOff: () =>
    problem(
      'The app imports virtual:generated-middleware, which is turned off.',
      'Give the plugin `middleware: true`.',
    ),
  middlewareUnused: () =>
    problem(
      'The app does not import virtual:generated-middleware, so no middleware guards its pages.',
      'Import setupMiddleware from there, and call it with the router.',
    ),
  setupUnused: () =>
    problem(
      'setupMiddleware is imported and never used, so no middleware guards the pages.',
      'Call it with the router.',
    ),
}
