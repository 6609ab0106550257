import { problems } from '../diagnostics/catalogue'
import { Diagnostic } from '../diagnostics/diagnostic'
import { middlewareSettings, pagesSettings, pluginLayoutSettings } from '../options/normalize'
import type { Settings } from '../options/settings'
import type { PluginOptions } from '../options/public-options'
import { warnOfUnkeptPages } from '../layouts/kept-pages'
import type { Layouts } from '../layouts/layout-files'
import type { Middleware } from '../guards/middleware-files'
import type { RouteTable } from '../routes/table/table'
import { quietly, type Job } from '../scan/job'
import { layoutsOf, middlewareOf, routesOf, routeTableOf, type RoutesModel } from './model'
import { routeSources, type Project } from './project'
import { usesLayoutView, usesOnlySetupLayouts } from './layout-view'

export type VirtualModel =
  | { kind: 'pages'; settings: Settings; routes: RoutesModel }
  | { kind: 'auto-routes' }
  | { kind: 'layouts'; layouts: Layouts }
  | { kind: 'middleware'; middleware: Middleware; viewLayouts?: Layouts }

export type VirtualModule = VirtualModel['kind']

export const PAGES_REQUEST = 'virtual:generated-pages'

/** The modules that the plugin serves, by their requests. */
export function virtualRequests({ pages }: PluginOptions = {}): Map<string, VirtualModule> {
  const requests = new Map<string, VirtualModule>([
    [PAGES_REQUEST, 'pages'],
    ['~pages', 'pages'],
    ['virtual:generated-layouts', 'layouts'],
    ['virtual:generated-middleware', 'middleware'],
  ])
  return pages?.routeStyle === 'vue-router' ? requests.set('vue-router/auto-routes', 'auto-routes') : requests
}

/**
 * Returns the route tables whose settings pass the test. It reports no faults, as each table's own module does that.
 */
export function tablesOf(project: Project, job: Job, test: (settings: Settings) => boolean): RouteTable[] {
  return (quietly(job, () => routeSources(project)) ?? [])
    .filter(({ settings }) => settings.source === 'pages' && test(settings))
    .flatMap(({ settings }) => quietly(job, (quiet) => routeTableOf(settings, quiet)) ?? [])
}

/** Returns the layouts of the plugin and of the markers. It reports no faults, as their own modules do that. */
export function allLayoutsOf(project: Project, job: Job): Layouts[] {
  const { plugin = {}, context } = project
  const atMarkers = (quietly(job, () => routeSources(project)) ?? []).flatMap(({ settings }) => settings.layouts ?? [])
  return [() => pluginLayoutSettings(plugin, context), ...atMarkers.map((settings) => () => settings)].flatMap(
    (read) => quietly(job, (quiet) => layoutsOf(read(), [], quiet)) ?? [],
  )
}

function middlewareModelOf(project: Project, job: Job): VirtualModel {
  const middleware = projectMiddleware(project, job)
  const layouts = quietly(job, (quiet) => layoutsOf(pluginLayoutSettings(project.plugin!, project.context), [], quiet))
  const hasGuards = [...(layouts?.byName.values() ?? [])].some((layout) => layout.middleware.length)
  const viewLayouts = hasGuards && usesLayoutView(project.context, job) ? layouts : undefined
  return { kind: 'middleware', middleware, viewLayouts }
}

export function projectMiddleware(project: Project, job: Job): Middleware {
  if (!project.plugin?.middleware) throw new Diagnostic(problems.middlewareOff())
  return middlewareOf(
    middlewareSettings(project.plugin, project.context),
    tablesOf(project, job, () => true),
    allLayoutsOf(project, job),
    job,
  )
}

export function virtualModelOf(kind: VirtualModule, project: Project, job: Job): VirtualModel {
  const { context, plugin = {} } = project
  if (kind === 'auto-routes') return { kind }
  if (kind === 'middleware') return middlewareModelOf(project, job)
  if (kind === 'pages') {
    const settings = pagesSettings(plugin, context)
    return { kind, settings, routes: routesOf(settings, job) }
  }
  // `meta.layout` is only ours to check once the app imports this module.
  const tables = tablesOf(project, job, ({ layouts }) => !layouts)
  const layouts = layoutsOf(pluginLayoutSettings(plugin, context), tables, job)
  if (layouts.settings.keepAlive) {
    if (usesOnlySetupLayouts(context, job)) job.warn(problems.keptWithoutView())
    else warnOfUnkeptPages(layouts, tables, job)
  }
  return { kind, layouts }
}
