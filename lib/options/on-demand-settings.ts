import { withNaming } from './naming-settings'
import { DEFAULTS, fileSettings, pagesSettings } from './normalize'
import type { NamedFiles, Settings } from './settings'
import type { ComponentsOptions, NameTest, PluginOptions, Resolver } from './public-options'

/** A marker's rule that may have global components on demand. */
export interface GlobalsRule {
  settings: Settings
  /** Whether the file holds the rule's marker, and so is no component. */
  fills(file: string): boolean
}

export interface OnDemandSettings {
  globals: GlobalsRule[]
  components: NamedFiles
  directives: NamedFiles
  resolvers: Resolver[]
  excludeNames: NameTest[]
  vue: number
}

const NO_FOLDERS: ComponentsOptions = { dirs: [], directives: [] }

export function onDemandSettings(
  plugin: PluginOptions,
  context: string,
  globals: GlobalsRule[],
): OnDemandSettings | undefined {
  if (!plugin.components && !globals.length) return undefined
  const options: ComponentsOptions = plugin.components === true ? DEFAULTS : plugin.components || NO_FOLDERS
  const { dirs = 'src/components', directives = 'src/directives', naming = 'file', prefix, resolvers = [] } = options
  const components = fileSettings(options, dirs, context, { extensions: ['vue'], importMode: 'sync' })
  const scripts = fileSettings(DEFAULTS, directives, context, { extensions: ['js', 'ts'], importMode: 'sync' })
  return {
    globals,
    components: withNaming(components, naming, prefix),
    directives: { ...withNaming(scripts, 'file'), mayBeMissing: options.directives === undefined },
    resolvers: resolvers.flat(),
    excludeNames: [options.excludeNames ?? []].flat(),
    vue: (globals[0]?.settings ?? pagesSettings(plugin, context)).versions.vue,
  }
}
