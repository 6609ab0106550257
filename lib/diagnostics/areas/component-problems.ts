import { inspect } from 'node:util'
import { problem } from '../problem'

export const components = {
  duplicateEntry: (name: string, other: string) =>
    problem(`This file and ${other} both get the name "${name}".`, 'Rename one of them, or change `naming`.'),
  replacedComponent: (name: string, other: string) =>
    problem(
      `This file and ${other} are both registered as "${name}", so this one replaces the other.`,
      'Give one of them another `name`.',
    ),
  mayBeReplaced: (name: string, other: string) =>
    problem(
      `This file and ${other} may both be registered as "${name}": the \`name\` of one cannot be read from its source.`,
      'Write `name` as a string in the options that the file exports, or rename one of the files.',
    ),
  refusedName: (name: string) =>
    problem(
      `Vue refuses "${name}" as the name of a component, or it cannot be written as a tag.`,
      'Rename the file or folder: start with a letter, and use letters, digits, "-", "_" and ".". Or leave it out with `exclude`.',
    ),
  invalidName: (given: unknown) =>
    problem(
      `The naming function returned ${inspect(given, { depth: 0, breakLength: Infinity })} for this file, which is not a name.`,
      'Return a name, a list of names, or nothing to leave the file out. The name of a component starts with a letter, and has letters, digits, "-", "_" and ".".',
    ),
  invalidRow: (given: unknown) =>
    problem(
      `The \`naming\` table has ${inspect(given)} for this file, which cannot be a tag.`,
      'Start the name with a letter, and use letters, digits, "-", "_" and ".".',
    ),
  unusedRow: (name: string) =>
    problem(
      `The \`naming\` table calls this file "${name}", but it has several exports and no default one, so each keeps its own name.`,
      "List the names of its exports in the file's row, or give it a default export.",
    ),
  noDefaultExport: () =>
    problem(
      'This script has no default export, so it is not registered as a component.',
      'Add `export default`. If it is no component, leave it out with `exclude`, or start its name with "_".',
    ),
  noExports: (type: string) =>
    problem(
      `This script exports no ${type}, so nothing is registered for it.`,
      'Add an export. Or leave it out with `exclude`, or start its name with "_".',
    ),
  unlistedExports: (type: string) =>
    problem(
      `The names behind \`export *\` cannot be read from this file, so no ${type} is registered for them.`,
      "List them, as in `export { a, b } from './other'`.",
    ),
  objectAsFilter: () =>
    problem(
      'The default export of this file is an object, but a filter has to be a function.',
      'Export each filter by its name, and remove the default export.',
    ),
  filtersInVue3: () =>
    problem(
      "Vue 3 has no filters, so type: 'filter' cannot be used with it.",
      'Call the functions from methods or computed properties. If the app runs on Vue 2 or @vue/compat, set `vueVersion: 2`.',
    ),
  builtInDirective: (name: string) =>
    problem(`v-${name} is built into Vue, so a template cannot use this directive.`, 'Give it another name.'),
  lazyNestedModule: () =>
    problem(
      'With `nested: true` this store goes into `modules`, where Vuex takes no lazy import.',
      "Use importMode: 'sync', or give lazy stores a rule of their own.",
    ),
  unreadableName: () =>
    problem(
      "This component's `name` cannot be read from this file's source, so importMode: 'on-demand' registers it under the name from its path.",
      'Write `name` as a string in the options that this file exports. Or name it in the rule, with `ownNames: false` or a `naming` function.',
    ),
  onDemandWithoutGlobals: () =>
    problem(
      "importMode: 'on-demand' is for global components: a rule with type: 'component', and a marker among statements.",
      "Use importMode: 'async' or 'sync' here.",
    ),
  onDemandWithoutPlugin: () =>
    problem(
      "importMode: 'on-demand' needs the plugin, which imports each component into the templates that use it.",
      "Add `new VueRegistrationPlugin()` to the plugins, and list the rule in `module.rules`. Or use importMode: 'async'.",
    ),
  ambiguousGlobal: (name: string, other: string) =>
    problem(
      `Two rules register this file and ${other} as "${name}". The build cannot tell which one a tag means, so both load lazily, after the first render.`,
      'Give one of the rules a `prefix`, or leave one file out with `exclude`.',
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
      'Make it return nothing, a module path, or { from, name, sideEffects }.',
    ),
  displacedGlobal: (name: string, from: string) =>
    problem(
      `A marker registers this file as the global "${name}", but a resolver answers for that tag first, with ${from}.`,
      'Add the name to `components.excludeNames`, or rename the component.',
    ),
  elementName: (name: string) =>
    problem(
      `Vue takes "${name}" for an HTML or SVG element, and renders that in place of this component.`,
      'Rename the file, or give an eager global component a `name` of its own.',
    ),
}
