import { attempt } from '../diagnostics/diagnostic'
import { onDemandSettings, type GlobalsRule, type OnDemandSettings } from '../options/on-demand-settings'
import type { LoaderOptions } from '../options/public-options'
import { fillsFile } from './marker-files'
import { settingsOf, type Project } from './project'

/**
 * Whether a rule may have globals on demand. An `importMode` function counts, as it may return 'on-demand' for a later
 * file.
 */
function mayBeOnDemand(options: unknown): boolean {
  const { type, importMode } = (options ?? {}) as Partial<LoaderOptions>
  return type === 'component' && (importMode === 'on-demand' || typeof importMode === 'function')
}

/**
 * Returns the settings for everything that templates import by tag: the plugin's `components`, and markers with
 * `importMode: 'on-demand'`. Returns `undefined` if there is neither.
 */
export function onDemandSettingsOf(project: Project): OnDemandSettings | undefined {
  const globals = project.rules.flatMap((rule): GlobalsRule[] => {
    // The loader reports invalid options.
    const settings = mayBeOnDemand(rule.options) && attempt(() => settingsOf(rule, project))
    return settings ? [{ settings, fills: (file) => fillsFile(rule, settings, file) }] : []
  })
  return project.plugin && onDemandSettings(project.plugin, project.context, globals)
}
