import { problem } from '../problem'

export const guards = {
  folderFileShape: (stray?: string) =>
    problem(
      stray === undefined
        ? "The folder's file does not hold `meta` as an object."
        : `The folder's file sets "${stray}", and can only set \`meta\`.`,
      'Write it as { meta: { layout, middleware } }.',
    ),
  deadFolderFile: () => problem("The folder's file is a link that leads nowhere.", 'Mend the link, or remove it.'),
  secondFolderFile: (first: string) => problem(`This folder also has ${first}.`, 'Merge the two.'),
  misnamedFolderFile: () =>
    problem(
      "This looks like a folder's settings, and is not read.",
      'Write them as { meta: { middleware } } in _folder.yaml, .yml, .json or .json5.',
    ),
  folderFileAbove: () =>
    problem("This folder's file lies above the folder of pages, and is not read.", 'Move it into that folder.'),
  folderFileBeside: (source: string) =>
    problem(`A folder's file is not read with source: '${source}'.`, 'Set `meta` in the route records.'),
  inlineMiddleware: () =>
    problem(
      'This middleware is no name or list of names, and does not run.',
      'Move it to a file in the folder of middleware, and name that.',
    ),
  guardAsData: () =>
    problem(
      '"beforeEnter" is no function, so the router cannot call it.',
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
