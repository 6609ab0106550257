import { attempt } from '../diagnostics/diagnostic'
import type { Job } from '../scan/job'
import type { LayoutSettings, Settings } from '../options/normalize'
import { checkLayoutNames, listLayouts } from '../routes/layouts'
import { buildRouteTable } from '../routes/table/table'
import { writeSetupLayouts } from './layouts'
import { writeRoutes } from './routes'
import { Scope } from './scope'

/** `hotRuntime` is the path of the module that applies hot updates; a build with none leaves it out. */
export function writePagesModule(
  settings: Settings,
  directory: string,
  hotRuntime: string | undefined,
  job: Job,
): string {
  const scope = new Scope({ directory, prefix: settings.importPrefix, entryNames: job.entryNames })
  const items = writeRoutes('array', settings, scope, job).map((piece) =>
    typeof piece === 'string' ? piece : String(piece.content),
  )
  const connect = hotRuntime && scope.importNamed(scope.requestOf(hotRuntime), 'connectHotUpdates')
  return [
    ...scope.header,
    'const routes = [',
    ...items,
    '];',
    'export default routes;',
    connect
      ? `export const handleHotUpdate = ${connect}(module.hot, routes);\n`
      : 'export function handleHotUpdate() {}\n',
  ].join('\n')
}

/**
 * `meta.layout` is only ours to check once the app imports this module, so the check of the
 * project's `routing` happens here. Their other faults are reported by their own modules.
 */
export function writeLayoutsModule(settings: LayoutSettings, routing: Settings[], directory: string, job: Job): string {
  const layouts = listLayouts(settings, job)
  for (const pages of routing) {
    const table = attempt(() => buildRouteTable(pages, { ...job, warn: () => {} }))
    if (table) checkLayoutNames(table, layouts)
  }
  const scope = new Scope({ directory, prefix: 'LAYOUT', entryNames: job.entryNames })
  const setupLayouts = writeSetupLayouts(layouts, settings, scope)
  return [...scope.header, `export const setupLayouts = ${setupLayouts};\n`].join('\n')
}
