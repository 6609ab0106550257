import type { Question, Resolved } from '../components/on-demand/answers'
import { loaderSettings, pagesSettings, pluginLayoutSettings } from '../options/normalize'
import type { LayoutSettings, Settings } from '../options/settings'
import type { PluginOptions } from '../options/public-options'
import { absolutePath, isWithin } from '../paths'
import { statOf } from '../scan/listing'
import type { Conditions } from './conditions'

/** A rule of the config that uses the loader. */
export interface ConfiguredRule {
  /** The name of its loader file, which shows in the identifier of each module that it builds. */
  name: string
  options: unknown
  /** Each place where the config uses it: the rule, after the rules that it is nested in. */
  chains: Conditions[][]
}

/** What a webpack config says about this package. */
export interface Project {
  context: string
  rules: ConfiguredRule[]
  /** Unset where the config has no plugin. */
  plugin?: PluginOptions
  /** What the resolvers of on-demand components have answered so far. */
  resolved?: ReadonlyMap<Question, Resolved | undefined>
}

export function settingsOf(rule: ConfiguredRule, { context, plugin }: Project): Settings {
  return loaderSettings(rule.options, context, context, plugin)
}

/** Without a build there is no telling whether the app imports a virtual module, so its default folder decides. */
function usesDefault({ context, folders }: LayoutSettings | Settings, rules: Settings[]): boolean {
  const folder = absolutePath(context, folders[0]?.dir ?? '')
  const scansIt = (rule: Settings): boolean =>
    rule.folders.some(({ dir }) => isWithin(folder, absolutePath(context, dir)))
  return !!statOf(folder) && !rules.some(scansIt)
}

/** The major versions of Vue and the router: from the options, or else those that are installed. */
export function versionsOf(project: Project): Settings['versions'] {
  return (routeSources(project)[0]?.settings ?? pagesSettings(project.plugin ?? {}, project.context)).versions
}

export interface RouteSource {
  settings: Settings
  /** The layouts that its routes get, at the marker or from `setupLayouts`. */
  layouts?: LayoutSettings
}

/** Where the project's routes come from: routing rules, and the plugin's pages. */
export function routeSources(project: Project): RouteSource[] {
  const { context, plugin } = project
  const rules = project.rules.map((rule) => settingsOf(rule, project))
  const routing = rules.filter(({ type }) => type === 'routing')
  if (!plugin) return routing.map((settings) => ({ settings, layouts: settings.layouts }))

  const pages = pagesSettings(plugin, context)
  if (plugin.pages || usesDefault(pages, routing)) routing.push(pages)
  const layouts = pluginLayoutSettings(plugin, context)
  const shared = plugin.layouts || usesDefault(layouts, rules) ? layouts : undefined
  return routing.map((settings) => ({ settings, layouts: settings.layouts ?? shared }))
}
