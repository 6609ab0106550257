import { problems } from '../diagnostics/catalogue'
import { importOf, type Import } from '../sources/imports'
import type { Job } from '../scan/job'
import { listImportable } from '../sources/files'
import type { LayoutSettings } from '../options/normalize'
import { relativePath } from '../paths'
import { locateField } from '../sfc/route-block'
import { listAddresses } from './table/addresses'
import { fileOfRoute, type RouteTable } from './table/table'

export interface Layouts {
  /** By name, which is the path below the folder: `default`, `admin/wide`. */
  byName: Map<string, Import>
  settings: LayoutSettings
}

export function listLayouts(settings: LayoutSettings, job: Job): Layouts {
  const layouts = new Map<string, Import>()
  for (const file of listImportable(settings, job)) {
    const name = (file.directory + file.name).normalize()
    const first = layouts.get(name)
    if (!first) layouts.set(name, importOf(file, settings))
    else if (first.file.folder === file.folder)
      job.fail(problems.duplicateLayout(name, relativePath(settings.context, first.file.path)), { file: file.path })
  }
  return { byName: layouts, settings }
}

export function checkLayoutNames(table: RouteTable, { byName: layouts }: Layouts, job: Job): void {
  for (const { route } of listAddresses(table.routes)) {
    const layout = route.meta?.layout ?? false
    if (layout === false || (typeof layout === 'string' && layouts.has(layout))) continue
    const problem = problems.unknownLayout(String(layout), [...layouts.keys()])
    job.fail(problem, locateField(fileOfRoute(route, table)?.path, 'layout'))
  }
}
