import { pagesSettings, pluginLayoutSettings, type Settings } from '../options/normalize'
import type { Layouts } from '../routes/layouts'
import { quietly, type Job } from '../scan/job'
import { layoutsOf, routesOf, routeTableOf, type RoutesModel } from './model'
import { routeSources, type Project } from './project'

export type VirtualModel =
  { kind: 'pages'; settings: Settings; routes: RoutesModel } | { kind: 'layouts'; layouts: Layouts }

export type VirtualModule = VirtualModel['kind']

export const VIRTUAL_MODULES = new Map<string, VirtualModule>([
  ['virtual:generated-pages', 'pages'],
  ['~pages', 'pages'],
  ['virtual:generated-layouts', 'layouts'],
])

export function virtualModelOf(kind: VirtualModule, project: Project, job: Job): VirtualModel {
  const { context, plugin = {} } = project
  if (kind === 'pages') {
    const settings = pagesSettings(plugin, context)
    return { kind, settings, routes: routesOf(settings, job) }
  }
  // `meta.layout` is only ours to check once the app imports this module. The tables' own modules report their faults.
  const tables = (quietly(job, () => routeSources(project)) ?? [])
    .filter(({ settings }) => settings.source === 'pages' && !settings.layouts)
    .flatMap(({ settings }) => quietly(job, (quiet) => routeTableOf(settings, quiet)) ?? [])
  return { kind, layouts: layoutsOf(pluginLayoutSettings(plugin, context), tables, job) }
}
