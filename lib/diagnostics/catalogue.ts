import { MAX_DEPTH, MAX_FILES, MAX_YAML_TOKENS } from '../limits'

export interface Problem {
  cause: string
  fix: string
  /** Set for what `check` reports. */
  kind?: 'dead-link' | 'missing-parameter' | 'unreachable-page' | 'hidden-pages'
}

const problem = (cause: string, fix: string, kind?: Problem['kind']): Problem => ({ cause, fix, kind })

/** Everything that a build or the command line can report. */
export const problems = {
  // Options
  invalidOptions: (details: string) => problem(details, 'Correct the option in the webpack config.'),
  invalidPattern: (option: string, reason: string) =>
    problem(`The option ${option} is no regular expression: ${reason}.`, 'Escape its special characters.'),
  invalidResult: (option: string, expected: string) =>
    problem(`The ${option} function returned a value that it may not.`, `Return ${expected}.`),
  functionThrew: (option: string, reason: string) =>
    problem(`The ${option} function threw: ${reason}`, 'Correct the function in the webpack config.'),
  functionInWorker: (option: string) =>
    problem(
      `The option ${option} holds a function, or another value that cannot be sent to a worker, and this file is built in a worker.`,
      'Add VueRegistrationPlugin to the config, which builds this file outside the workers.',
    ),
  patternInWorker: () =>
    problem(
      "A RegExp in the loader's options was lost on the way to a worker.",
      'Give the options to Register(), or add VueRegistrationPlugin to the config.',
    ),
  unusedOption: (option: string, source: string) =>
    problem(`The option ${option} has no effect with source: '${source}'.`, 'Set the fields in the route files.'),
  unwritableValue: (where: string, kind: string) =>
    problem(
      `${where} is ${kind}, which cannot be written as code.`,
      'Use plain objects, arrays, primitives, dates, RegExps or self-contained functions.',
    ),
  configVariable: (where: string, name: string) =>
    problem(
      `The function in the route's ${where} uses the variable "${name}". Only its text reaches the browser, where that would throw.`,
      `Put the value into the route's meta and read it from there. If it is a global of the app, write globalThis.${name} or test it with typeof.`,
    ),

  ignoredOption: (option: string, winner: string) =>
    problem(`The option ${option} has no effect beside ${winner}.`, 'Keep one of them.'),
  excludeFromProject: (glob: string, right: string) =>
    problem(
      `The \`exclude\` glob "${glob}" starts at the project, and is matched against paths below the folder.`,
      `Write "${right}".`,
    ),
  unusableExtension: (extension: string) =>
    problem(`No file has the extension "${extension}".`, "List each one on its own, as in ['vue', 'js']."),
  secondPlugin: (options: string[]) =>
    problem(
      `The config has a second VueRegistrationPlugin, which takes the place of the first one's ${options.join(' and ')}.`,
      'Give one plugin all options. For entries with pages of their own, use a config each, or a marker each.',
    ),
  nearMiss: (what: string, right: string) => problem(`${what} has no effect.`, `Write ${right}.`),

  // Folders and files
  missingFolder: (folder: string) =>
    problem(
      `The folder ${folder} does not exist.`,
      "Create it, or correct the path, which starts at webpack's context.",
    ),
  notAFolder: () => problem('This is a file, where the options name a folder.', 'Name the folder that holds it.'),
  unreadable: (reason: string) =>
    problem(`This cannot be read (${reason}).`, 'Correct its permissions, or leave it out with `exclude`.'),
  tooManyFiles: (kind: 'files' | 'folders') =>
    problem(
      `The scan is over the limit of ${MAX_FILES.toLocaleString('en')} ${kind}.`,
      'Name a narrower folder, or leave subfolders out with `exclude`.',
    ),
  foldersTooDeep: () =>
    problem(`Folders nest past the limit of ${MAX_DEPTH} levels.`, 'Flatten them, or leave them out with `exclude`.'),
  unusablePath: (character: string) =>
    problem(
      `The path holds "${character}", which has a meaning of its own in a webpack request.`,
      'Rename the file or folder. A route block can still give a page any address.',
    ),
  undecodableName: () => problem('The name is not valid UTF-8.', 'Rename the file or folder.'),
  wrongEncoding: (found: string) => problem(`The file is ${found}.`, 'Save it as UTF-8.'),
  tooLarge: (what: string) => problem(`${what} is over the limit of 1 MB.`, 'Move the data to a module and import it.'),
  tooDeep: (what: string) => problem(`${what} nests past the limit of ${MAX_DEPTH} levels.`, 'Flatten it.'),

  // Markers
  unparsableSource: (reason: string) =>
    problem(`The marker cannot be placed, because the file does not parse: ${reason}`, 'Correct the syntax.'),
  misplacedMarker: (marker: string, type: string, allowed: string) =>
    problem(`The marker ${marker} stands where type: '${type}' can write nothing.`, `Move it ${allowed}.`),
  markerNotFound: (marker: string, folders: string) =>
    problem(
      `The marker ${marker} was found in no file, so nothing was generated from ${folders}.`,
      "Add the marker, or correct the rule's `test` or `replace`.",
    ),
  undeclaredTarget: (name: string, option: string) =>
    problem(
      `The code for this marker uses "${name}", which the file neither declares nor imports.`,
      `Declare or import it, or set \`${option}\` to the name that the file uses.`,
    ),

  // Components and modules
  duplicateEntry: (name: string, other: string) =>
    problem(`This file and ${other} both get the name "${name}".`, 'Rename one of them, or change `naming`.'),
  replacedComponent: (name: string, other: string) =>
    problem(
      `This file and ${other} are both registered as "${name}", so this one replaces the other.`,
      'Give one of them another `name`.',
    ),
  refusedName: (name: string) =>
    problem(
      `Vue refuses "${name}" as the name of a component, or no tag can be written so.`,
      'Rename the file or folder: start with a letter, and use letters, digits, "-", "_" and ".". Or leave it out with `exclude`.',
    ),
  hiddenByName: (name: string, first: string) =>
    problem(
      `This file and ${first} both get the name "${name}", so this one is never used.`,
      "Rename one of them. For components, naming: 'path' tells folders apart.",
    ),
  resolverThrew: (use: string, reason: string) =>
    problem(
      `A resolver threw when it was asked for ${use}: ${reason}`,
      'Correct the resolver in `components.resolvers`.',
    ),
  unusableAnswer: (use: string, answer: string) =>
    problem(
      `A resolver answered ${answer} when it was asked for ${use}.`,
      'Have it return nothing, a request, or { from, name, sideEffects }.',
    ),
  displacedGlobal: (name: string, from: string) =>
    problem(
      `A marker registers this file as the global "${name}", but a resolver answers for that tag first, with ${from}.`,
      'Add the name to `components.excludeNames`, or rename the component.',
    ),
  elementName: (name: string) =>
    problem(
      `The component's name "${name}" is an HTML or SVG element, so Vue renders the element in its place.`,
      'Rename the file, or give an eager global component a `name` of its own.',
    ),

  // Routes
  unclosedBracket: (name: string) =>
    problem(`The brackets in "${name}" do not pair up.`, 'Write a parameter as [id], [[id]] or [...all].'),
  invalidParameter: (name: string) =>
    problem(`"${name}" cannot be the name of a route parameter.`, 'Use ASCII letters, digits, "_" and "-".'),
  repeatNotAlone: (name: string) =>
    problem(`"${name}" mixes a repeated parameter with other text.`, 'Give the parameter a file or folder of its own.'),
  textAfterParameter: (character: string) =>
    problem(`Vue Router 4 cannot match "${character}" right after a parameter.`, 'Rename the file, or use Router 5.'),
  repeatedParameter: (name: string) =>
    problem(`The path has the parameter "${name}" twice, and only the last is kept.`, 'Rename one of them.'),
  rootParent: () =>
    problem(
      'A _parent file at the top has no folder to be the parent of.',
      'Make it a layout, or move it into a folder.',
    ),
  hiddenChildren: (child: string) =>
    problem(
      `This page is the parent of ${child}, but its template has no <router-view>, so that page never shows.`,
      'Add <router-view />. To make them pages side by side, move this file into the folder as index.vue.',
      'hidden-pages',
    ),
  emptyGroup: () => problem('This group has no pages to wrap, so it gets no route.', 'Add pages to its folder.'),
  viewWithoutPage: (page: string) =>
    problem(
      `The name looks like a named view, but there is no page "${page}", so the file is a page of its own.`,
      'Add that page, or rename this file.',
    ),
  blockInView: () =>
    problem('The route block of a named view is not used, nor is its definePage.', 'Move it to the page itself.'),
  duplicatePath: (path: string, first: string) =>
    problem(
      `This page is hidden by ${first}, which also has the path ${path}.`,
      'Rename or remove one of them.',
      'unreachable-page',
    ),
  renamedRoute: (name: string, first: string, renamed: string) =>
    problem(
      `This page and ${first} both get the route name "${name}", so this one is named "${renamed}".`,
      'Rename one of them, or set `name` in a route block.',
    ),
  duplicateName: (name: string, first: string) =>
    problem(`This page and ${first} are both given the route name "${name}".`, 'Give each a name of its own.'),
  invalidField: (field: string, expected: string) =>
    problem(`The route's "${field}" is not ${expected}.`, `Make it ${expected}, or leave it out.`),
  reservedField: (field: string) =>
    problem(`The route's "${field}" comes from the files and cannot be set here.`, 'Remove it, or use `extendRoute`.'),
  legacyAddress: (classic: string, legacy: string) =>
    problem(
      `This page has the path ${classic}, where vueglobalregistration-webpack-plugin gave it ${legacy}. Others may differ too.`,
      "Set routeStyle: 'legacy' to keep that plugin's addresses, or routeStyle: 'classic' to keep these.",
    ),
  duplicateLayout: (name: string, other: string) =>
    problem(`This file and ${other} are both the layout "${name}".`, 'Rename or remove one of them.'),
  unknownLayout: (name: string, known: string[]) =>
    problem(
      `There is no layout "${name}". Known layouts: ${known.join(', ') || 'none'}.`,
      'Correct `meta.layout`, or add the layout.',
    ),
  missingDefaultLayout: (name: string, known: string[]) =>
    problem(
      `\`defaultLayout\` is "${name}", and there is no such layout. Known layouts: ${known.join(', ') || 'none'}.`,
      'Correct the name, or add the layout.',
    ),
  keptWithoutView: () =>
    problem(
      'No page is kept: `layouts.keepAlive` works through LayoutView, and this app wraps its routes in layouts.',
      "Give the option to the plugin, and put LayoutView from 'virtual:generated-layouts' in place of the top <router-view>.",
    ),
  remountedOutlet: (attribute: string, tag: string) =>
    problem(
      `The pages that are kept below this <${tag}> are lost whenever its ${attribute} changes.`,
      `Remove the ${attribute}. A kept page has an instance for each path without it.`,
    ),
  secondKeepAlive: () =>
    problem(
      'With `layouts.keepAlive`, this <keep-alive> no longer decides which pages are kept.',
      'Remove it, and set `meta.keepAlive` on those pages.',
    ),
  unusedInLayout: (key: string) =>
    problem(
      `A layout's "${key}" has no effect. Only its middleware counts, with the plugin's \`middleware\` option.`,
      "Move it to the pages, or to their folder's file.",
    ),

  // Route blocks
  brokenBlock: (lang: string, reason: string) =>
    problem(`The route block is not valid ${lang}: ${reason}`, 'Correct it, or set `lang` to its language.'),
  unknownBlockLang: (lang: string) =>
    problem(`The route block has the unknown lang "${lang}".`, 'Use json5, json, yaml or yml.'),
  blockNotObject: () => problem('The route block is not an object.', "Write fields, such as { name: 'home' }."),
  unclosedBlock: () => problem('The route block is not closed.', 'Add </route>.'),
  secondBlock: () => problem('The file has a second route block.', 'Merge the two.'),
  externalBlock: () => problem('A route block cannot have `src`.', 'Write its fields between the tags.'),
  tooManyTokens: () =>
    problem(
      `The YAML in the route block is over the limit of ${MAX_YAML_TOKENS.toLocaleString('en')} tokens.`,
      'Move the data to a module and import it.',
    ),
  tooManyAliases: () =>
    problem('The YAML aliases in the route block expand past the limit (100 uses, 1 MB).', 'Use fewer aliases.'),

  // definePage
  unparsablePage: (reason: string) =>
    problem(`definePage cannot be read, because the page does not parse: ${reason}`, 'Correct the syntax.'),
  misplacedDefinePage: () =>
    problem(
      'definePage is read at build time, and only as a call of its own.',
      "Call it at the top level of the page's script.",
    ),
  secondDefinePage: () => problem('The page calls definePage a second time.', 'Merge the two.'),
  definePageArgument: () =>
    problem('definePage takes one object literal, with no spread and no computed key.', 'Write each field out.'),
  computedField: (field: string) =>
    problem(`definePage's "${field}" is no literal, and the build has to know it.`, 'Write its value out.'),
  pageVariable: (name: string) =>
    problem(
      `definePage uses "${name}", a variable of the page. Its values go into the route table, and run before the page is loaded.`,
      `Move "${name}" to a module of its own, and import it.`,
    ),
  uncompiledValue: () =>
    problem(
      'definePage holds JSX or an enum, which cannot be moved into the route table.',
      'Move it to a module of its own, and import it.',
    ),
  definePageInScriptFile: () =>
    problem(
      'definePage is not read from a file in <script src>.',
      'Call it in the .vue file, or use a route block there.',
    ),
  indirectDefinePage: () =>
    problem(
      'definePage is not read through a namespace, a re-export or a require, so its fields and guards have no effect.',
      'Call it by its own name, with no import.',
    ),
  definePageOutsidePage: () =>
    problem(
      'definePage is not read here, because this file is no page.',
      "Move the call to the page's own file, or let the options take this file as a page.",
    ),
  definePageLeftIn: () =>
    problem(
      'The bundler knows this page by a path outside the folder of pages, so definePage stays in it, and throws.',
      'Name the folder by that path in the options.',
    ),

  // Typed parameters
  unknownParamType: (name: string, known: string[]) =>
    problem(
      `There is no parameter type "${name}". Known types: ${known.join(', ')}.`,
      'Correct the name, or add it to `paramTypes`.',
    ),
  groupInParamType: (name: string) =>
    problem(
      `Vue Router 3 cannot match the parentheses in the parameter type "${name}".`,
      'Write the choices out, as in /en|en-GB/.',
    ),

  // Folders' files and middleware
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

  // Route modules and fragments
  unusableRouteModule: () =>
    problem('The route module has no usable default export.', 'Export a route record, or a list of them, as default.'),
  brokenFragment: (reason: string) =>
    problem(`The fragment does not parse: ${reason}`, 'Write object literals, or one array of them.'),

  // Hosts
  unsupportedHost: () =>
    problem(
      'This bundler is not supported.',
      'Use webpack 4.47, webpack 5.20 or later, Rspack, Rsbuild, or Vue CLI 4 or 5.',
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

  // check
  deadAddress: (address: string, nearest?: string) =>
    problem(
      `The link to ${address} leads to no page.`,
      nearest ? `Did you mean ${nearest}?` : 'Add the page, or remove the link.',
      'dead-link',
    ),
  deadName: (name: string, nearest?: string) =>
    problem(
      `No route is named "${name}".`,
      nearest ? `Did you mean "${nearest}"?` : 'Add the page, or remove the link.',
      'dead-link',
    ),
  missingParameters: (name: string, path: string, missing: string[]) =>
    problem(
      `The link to "${name}" lacks ${missing.join(' and ')}, which ${path} needs.`,
      'Add it to `params`.',
      'missing-parameter',
    ),
  takenAddresses: (path: string, winner: string, place: string, isNarrower: boolean) =>
    problem(
      `Nothing can reach ${path}: ${winner} at ${place} takes all of its addresses.`,
      isNarrower ? `Move it above ${winner}.` : 'Give it another path, or remove it.',
      'unreachable-page',
    ),
  hidingLayout: () =>
    problem(
      'This layout has no <router-view> and no slot, so its pages never show.',
      'Add <router-view />.',
      'hidden-pages',
    ),

  // The command line
  usage: (reason: string) => problem(reason, 'See vue-registration --help.'),
  noConfig: () => problem('No webpack, Rspack, Rsbuild or Vue CLI config was found here.', 'Name one with --config.'),
  brokenConfig: (reason: string) => problem(`The config cannot be loaded: ${reason}`, 'Correct the config.'),
  unusedInConfig: () =>
    problem('The config uses neither the loader nor the plugin.', 'Pick another with --config or --config-name.'),
  noSuchConfig: (name: string) => problem(`No config is named "${name}".`, 'Correct --config-name.'),
  unlistedLayout: () =>
    problem(
      "Some routes are shown with no layout, as their `meta.layout` is not a layout's name.",
      'Name a layout there, if the app uses those of this package.',
    ),
  noRouter: () => problem('vue-router is not installed in this project.', 'Install it.'),
  noSuchFile: () => problem('There is no such file.', 'Give a path from the working directory.'),
  noRuleForFile: () => problem("No rule of this package's loader matches the file.", "Check the rule's `test`."),
  noTypesFile: () => problem('The plugin has no `dts` option.', "Set one, such as dts: 'src/registration.d.ts'."),
}
