import { problem } from '../problem'

export const routes = {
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
      'Make it a layout, or move it into a subfolder.',
    ),
  hiddenChildren: (child: string) =>
    problem(
      `This page is the parent of ${child}, but its template has no <router-view>, so that page never shows.`,
      'Add <router-view />. To make them pages side by side, move this file into the folder as index.vue.',
      'hidden-pages',
    ),
  emptyWrapper: () =>
    problem(
      'This file would wrap the pages of its folder, but there are none, so it gets no route.',
      'Add pages to its folder.',
    ),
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
      `Remove the ${attribute}. Each path gets its own instance of a kept page without it.`,
    ),
  viewWithRoute: () =>
    problem(
      'A <router-view> with a `route` prop keeps no pages.',
      'Remove the prop, unless the view shows only pages that have no `meta.keepAlive`.',
    ),
  unusedInLayout: (key: string) =>
    problem(
      `A layout's "${key}" has no effect. Only its middleware counts, with the plugin's \`middleware\` option.`,
      'Move it to the pages, or to their _folder file.',
    ),
  unknownParamType: (name: string, known: string[]) =>
    problem(
      `There is no parameter type "${name}". Known types: ${known.join(', ')}.`,
      'Correct the name, or add it to `paramTypes`.',
    ),
  groupInParamType: (name: string) =>
    problem(
      `Vue Router 3 cannot match the parentheses in the parameter type "${name}".`,
      'List the alternatives without a group, as in /en|en-GB/.',
    ),
  unusableRouteModule: () =>
    problem('The route module has no usable default export.', 'Export a route record, or a list of them, as default.'),
  brokenFragment: (reason: string) =>
    problem(`The fragment does not parse: ${reason}`, 'Write object literals, or one array of them.'),
}
