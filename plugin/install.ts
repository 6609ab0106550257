import { presentable } from '../lib/diagnostics/diagnostic'
import type { PluginOptions } from '../lib/options/types'
import { checkedPluginOptions } from '../lib/options/validate'
import { withSlashes } from '../lib/paths'
import type { Project } from '../lib/project/project'
import { TAP_NAME, type Compiler } from '../host/types'
import { trackers } from '../loader/tracking'
import { adoptRules } from './config-rules'
import { warnOfMissingMarkers } from './marker-check'
import { keepTypesCurrent } from './types-writer'
import { serveVirtualModules } from './virtual-modules'
import { ModuleTracker } from './watch/tracker'

export function install(compiler: Compiler, given: unknown): void {
  const context = withSlashes(compiler.context)
  let options: PluginOptions = {}
  try {
    options = checkedPluginOptions(given)
  } catch (error) {
    compiler.hooks.thisCompilation.tap(TAP_NAME, ({ errors }) => void errors.push(presentable(error, context)))
  }
  const project: Project = { context, rules: [], plugin: options }

  // After the other plugins, as vue-loader's rewrites the rules.
  compiler.hooks.afterEnvironment.tap(TAP_NAME, () => {
    const { rewritten, rules } = adoptRules(compiler.options.module.rules ?? [])
    compiler.options.module.rules = rewritten
    project.rules = rules
  })
  trackers.set(compiler, new ModuleTracker(compiler, options.watch))
  serveVirtualModules(compiler, project)
  warnOfMissingMarkers(compiler, project)
  if (options.dts) keepTypesCurrent(compiler, project, options.dts)
}
