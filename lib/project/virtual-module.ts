import { writeLayoutsModule, writePagesModule } from '../codegen/virtual-modules'
import { attempt } from '../diagnostics/diagnostic'
import type { Job } from '../scan/job'
import { layoutSettings, pagesSettings } from '../options/normalize'
import { routeSources, type Project } from './project'

export type VirtualModule = 'pages' | 'layouts'

export const VIRTUAL_MODULES = new Map<string, VirtualModule>([
  ['virtual:generated-pages', 'pages'],
  ['~pages', 'pages'],
  ['virtual:generated-layouts', 'layouts'],
])

interface Target {
  /** The folder that the module's imports start at. */
  directory: string
  hotRuntime?: string
}

export function writeVirtualModule(
  kind: VirtualModule,
  project: Project,
  { directory, hotRuntime }: Target,
  job: Job,
): string {
  const { context, plugin = {} } = project
  if (kind === 'pages') return writePagesModule(pagesSettings(plugin, context), directory, hotRuntime, job)
  const unwrapped = (attempt(() => routeSources(project)) ?? [])
    .map(({ settings }) => settings)
    .filter(({ source, layouts }) => source === 'pages' && !layouts)
  return writeLayoutsModule(layoutSettings(plugin.layouts ?? {}, context), unwrapped, directory, job)
}
