import { presentable } from '../lib/diagnostics/diagnostic'
import { pluginSchema } from '../lib/options/schema'
import type { PluginOptions } from '../lib/options/types'
import { validateOptions } from '../lib/options/validate'
import { withSlashes } from '../lib/paths'
import type { Project } from '../lib/project/project'
import { TAP_NAME, type Compiler } from '../loader/host'
import { trackers } from '../loader/tracking'
import { adoptRules } from './config-rules'
import { warnOfMissingMarkers } from './marker-check'
import { keepTypesCurrent } from './types-writer'
import { routeBlockRule, serveVirtualModules } from './virtual-modules'
import { ModuleTracker } from './watch/tracker'

/** Where the command line finds a plugin's options, whichever copy of this package made it. */
export const OPTIONS = Symbol.for('vue-registration.options')

export function checkedOptions(options: unknown): PluginOptions {
  validateOptions(options, pluginSchema, 'VueRegistrationPlugin')
  return options as PluginOptions
}

/** Serves the virtual modules, keeps generated code current, and writes types. It holds no state, so compilers can share one. */
export class VueRegistrationPlugin {
  /** @internal */
  readonly [OPTIONS]: PluginOptions

  constructor(options: PluginOptions = {}) {
    this[OPTIONS] = options
  }

  /** Takes the compiler of webpack 4, webpack 5 or Rspack. */
  apply(host: object): void {
    const compiler = host as Compiler
    const context = withSlashes(compiler.context)
    let options: PluginOptions = {}
    try {
      options = checkedOptions(this[OPTIONS])
    } catch (error) {
      compiler.hooks.thisCompilation.tap(TAP_NAME, ({ errors }) => void errors.push(presentable(error, context)))
    }
    const project: Project = { context, rules: [], plugin: options }

    // After the other plugins, as vue-loader's rewrites the rules.
    compiler.hooks.afterEnvironment.tap(TAP_NAME, () => {
      const { rewritten, rules } = adoptRules(compiler.options.module.rules ?? [])
      compiler.options.module.rules = [...rewritten, routeBlockRule()]
      project.rules = rules
    })
    trackers.set(compiler, new ModuleTracker(compiler, options.watch))
    serveVirtualModules(compiler, project)
    warnOfMissingMarkers(compiler, project)
    if (options.dts) keepTypesCurrent(compiler, project, options.dts)
  }
}
