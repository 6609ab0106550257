import { addToCacheVersion } from '../host/disk-cache'
import { assertSupported } from '../host/identify'
import { TAP_NAME, type Compiler } from '../host/bundler-types'
import { problems } from '../lib/diagnostics/catalogue'
import { describe, plainError, presentable } from '../lib/diagnostics/diagnostic'
import type { PluginOptions } from '../lib/options/public-options'
import { checkedPluginOptions } from '../lib/options/validate'
import { buildId } from '../lib/own-files'
import { withSlashes } from '../lib/paths'
import { homeOf } from '../lib/project/home'
import { onDemandSettingsOf } from '../lib/project/on-demand-sources'
import type { Project } from '../lib/project/project'
import { pluginLinks } from '../loader/plugin-link'
import { sessionOf } from '../watch/session'
import { adoptRules, bypassRule } from '../config/adopt-rules'
import { DefinePageRemoval } from './define-page/removal'
import { checkMiddlewareIsUsed } from './middleware-check'
import type { Endpoint } from './lazy/endpoint'
import { LazyPages, lazyPagesByCompiler } from './lazy/lazy-pages'
import { lazyRules } from './lazy/lazy-rules'
import { warnOfMissingMarkers } from './marker-check'
import { globalModules, importsRequestOf } from './on-demand/global-modules'
import { OnDemand, onDemandByCompiler } from './on-demand/tag-answers'
import { TypedTags } from './on-demand/typed-tags'
import { onDemandRules } from './on-demand/on-demand-rules'
import { leaveOutRouteBlocks } from './route-blocks'
import { SERVED_PATH, serveModules } from './served-modules'
import { warnOfStrayCalls } from './define-page/stray-calls'
import { keepTypesCurrent } from './types-writer'
import { runtimeRequest, virtualModules } from './virtual-modules'

/** A compiler has one set of virtual modules, and the plugin that comes last serves it. */
function warnOfSecondPlugin(compiler: Compiler, options: PluginOptions): void {
  const earlier = pluginLinks.get(compiler)?.options ?? {}
  const lost = (['pages', 'layouts', 'middleware', 'components'] as const).filter(
    (option) =>
      earlier[option] && earlier[option] !== options[option] && (option !== 'components' || options.components),
  )
  if (!lost.length) return
  const message = describe(withSlashes(compiler.context), problems.secondPlugin(lost))
  compiler.hooks.thisCompilation.tap(TAP_NAME, ({ warnings }) => void warnings.push(plainError(message)))
}

export function install(compiler: Compiler, given: unknown, endpoint: Endpoint): void {
  assertSupported(compiler)
  const context = withSlashes(compiler.context)
  let options: PluginOptions = {}
  try {
    options = checkedPluginOptions(given)
  } catch (error) {
    compiler.hooks.thisCompilation.tap(TAP_NAME, ({ errors }) => void errors.push(presentable(error, context)))
  }
  warnOfSecondPlugin(compiler, options)
  const project: Project = { context, rules: [], plugin: options }

  sessionOf(compiler).adopt(options.watch)
  // With no mode, the hosts build for production.
  const isDevelopment = (compiler.options.mode ?? 'production') !== 'production'
  const isLazy = options.lazyCompilation && isDevelopment
  // Of two plugins in one config, the first does it for both.
  const lazyPages =
    isLazy && !lazyPagesByCompiler.has(compiler) ? new LazyPages(compiler, project, endpoint) : undefined

  let removal: DefinePageRemoval | undefined
  // After the other plugins, as vue-loader's rewrites the rules.
  compiler.hooks.afterEnvironment.tap(TAP_NAME, () => {
    addToCacheVersion(compiler, buildId())
    const { rewritten, rules } = adoptRules(compiler.options.module.rules ?? [])
    project.rules = rules
    removal = new DefinePageRemoval(project)
    // A second plugin with no `components` leaves the first one's in place.
    const components = options.components || !onDemandByCompiler.has(compiler) ? onDemandSettingsOf(project) : undefined
    const typedTags = components?.globals.length && isDevelopment && !isLazy ? new TypedTags(compiler) : undefined
    if (components) new OnDemand(compiler, project, components, typedTags)
    const own = [
      { test: SERVED_PATH, ...bypassRule() },
      ...removal.rules,
      ...(components ? onDemandRules(components, context) : []),
    ]
    const [first, last] = lazyPages ? lazyRules(lazyPages, project, compiler) : [[], []]
    compiler.options.module.rules = [...own, ...first, ...rewritten, ...last]
  })
  const modules = virtualModules(project)
  for (const [name, module] of [...globalModules(compiler), ...(lazyPages?.modules ?? [])]) modules.set(name, module)
  const removesDefinePage = (file: string): boolean => removal!.covers(file)
  pluginLinks.set(compiler, {
    options,
    bundlingFor: (loader) => ({
      runtimeRequest,
      removesDefinePage,
      lacksTagImports: !onDemandByCompiler.get(compiler)?.settings.globals.length,
      importsRequestOf: (settings) => (loader.hot ? importsRequestOf(compiler, settings) : undefined),
      ...lazyPagesByCompiler.get(compiler)?.bundlingFor(loader),
    }),
  })
  serveModules(compiler, homeOf(project), modules)
  leaveOutRouteBlocks(compiler)
  warnOfStrayCalls(compiler, project, () => removal!)
  warnOfMissingMarkers(compiler, project, () => !!lazyPagesByCompiler.get(compiler)?.isOn)
  if (options.middleware) checkMiddlewareIsUsed(compiler, project)
  if (options.dts) keepTypesCurrent(compiler, project, options.dts)
}
