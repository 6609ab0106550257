import { problem } from '../problem'

export const commands = {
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
  unknownTag: (tag: string, nearest?: string) =>
    problem(
      `Nothing registers <${tag}>.`,
      nearest ? `Did you mean <${nearest}>?` : 'Register the component, or correct the tag.',
      'unknown-tag',
    ),
  unimportedTag: (tag: string, request: string) =>
    problem(`Nothing registers <${tag}>.`, `Import it from '${request}', and register it.`, 'unknown-tag'),
  unregisteredImport: (tag: string, variable: string) =>
    problem(
      `Nothing registers <${tag}>, though the script has ${variable}.`,
      `Add ${variable} to \`components\`.`,
      'unknown-tag',
    ),
  unusedFile: (importer?: string) =>
    problem(
      importer
        ? `No entry point leads to this file: ${importer} imports it, but is unused too.`
        : 'Nothing imports this file.',
      'Delete it, or leave it out with --exclude.',
      'unused-file',
    ),
  unusedGlobal: (name: string) =>
    problem(
      `A marker registers this file as <${name}>, which no template or string names.`,
      'Delete it, or leave it out with --exclude.',
      'unused-file',
    ),
  lateRef: (tag: string) =>
    problem(
      `The build does not see this template, so <${tag}> loads late here, and its ref is empty in mounted.`,
      "Have the marker's importMode give 'sync' for that component.",
      'late-ref',
    ),
  idleMarker: () =>
    problem(
      'The marker in this file never runs, because no entry point leads to the file.',
      'Import the file, or move the marker.',
    ),
  usage: (reason: string) => problem(reason, 'See vue-registration --help.'),
  noConfig: () =>
    problem('No webpack, Rspack, Rsbuild, Vue CLI or Laravel Mix config was found here.', 'Name one with --config.'),
  brokenConfig: (reason: string) =>
    problem(
      `The config cannot be loaded: ${reason}`,
      'Run the bundler to see the full error. If the config needs a mode or variables, pass --mode or --env.',
    ),
  unusedInConfig: () =>
    problem('The config uses neither the loader nor the plugin.', 'Pick another with --config or --config-name.'),
  unreadableConfig: () =>
    problem(
      'This config cannot be read: it does not export a webpack config with its rules and plugins.',
      'Put the entry, the aliases, and the rules and plugin of this package into a file that exports a webpack config, and pass that with --config.',
    ),
  noSuchConfig: (name: string) => problem(`No config is named "${name}".`, 'Correct --config-name.'),
  unlistedLayout: () =>
    problem(
      "Some routes are shown with no layout, as their `meta.layout` is not a layout's name.",
      'Name a layout there, if the app uses those of this package.',
    ),
  noRouter: () =>
    problem(
      'vue-router is not installed in this project.',
      'Run npm install, or run this command in the folder of the app.',
    ),
  noSuchFile: () => problem('There is no such file.', 'Give a path from the working directory.'),
  noRuleForFile: () => problem("No rule of this package's loader matches the file.", "Check the rule's `test`."),
  noTypesFile: () => problem('The plugin has no `dts` option.', "Set one, such as dts: 'src/registration.d.ts'."),
}
