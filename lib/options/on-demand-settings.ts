import { DEFAULTS, fileSettings, pagesSettings } from './normalize'
import type { FileSettings } from './settings'
import type { ComponentsOptions, NameTest, PluginOptions, Resolver } from './public-options'

export interface OnDemandSettings {
  components: FileSettings
  directives: FileSettings
  naming: 'path' | 'file'
  prefix: string
  resolvers: Resolver[]
  excludeNames: NameTest[]
  vue: number
}

export function onDemandSettings(plugin: PluginOptions | undefined, context: string): OnDemandSettings | undefined {
  if (!plugin?.components) return undefined
  const options: ComponentsOptions = plugin.components === true ? DEFAULTS : plugin.components
  const {
    dirs = 'src/components',
    directives = 'src/directives',
    naming = 'file',
    prefix = '',
    resolvers = [],
  } = options
  return {
    components: fileSettings(options, dirs, context, { extensions: ['vue'], importMode: 'sync' }),
    directives: {
      ...fileSettings(DEFAULTS, directives, context, { extensions: ['js', 'ts'], importMode: 'sync' }),
      mayBeMissing: options.directives === undefined,
    },
    naming,
    prefix,
    resolvers: resolvers.flat(),
    excludeNames: [options.excludeNames ?? []].flat(),
    vue: pagesSettings(plugin, context).versions.vue,
  }
}
