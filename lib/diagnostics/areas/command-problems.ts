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
