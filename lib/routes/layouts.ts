import { problems } from '../diagnostics/catalogue'
import { Diagnostic } from '../diagnostics/diagnostic'
import { importOf, type Import } from '../sources/imports'
import { listImportable, type Job } from '../scan/job'
import type { LayoutSettings } from '../options/normalize'
import { relativePath } from '../paths'
import { locateField } from '../sfc/route-block'
import { listAddresses } from './table/addresses'
import { fileOfRoute, type RouteTable } from './table/table'

/** The layouts by name, which is the path below the folder: `default`, `admin/wide`. */
export function listLayouts(settings: LayoutSettings, job: Job): Map<string, Import> {
  const layouts = new Map<string, Import>()
  for (const file of listImportable(settings, job)) {
    const name = (file.directory + file.name).normalize()
    const first = layouts.get(name)
    if (first) {
      throw new Diagnostic(problems.duplicateEntry(name, relativePath(settings.context, first.file.path)), {
        file: file.path,
      })
    }
    layouts.set(name, importOf(file, settings))
  }
  return layouts
}

export function checkLayoutNames(table: RouteTable, layouts: Map<string, Import>): void {
  for (const { route } of listAddresses(table.routes)) {
    const layout = route.meta?.layout ?? false
    if (layout === false || (typeof layout === 'string' && layouts.has(layout))) continue
    const problem = problems.unknownLayout(String(layout), [...layouts.keys()])
    throw new Diagnostic(problem, locateField(fileOfRoute(route, table)?.path, 'layout'))
  }
}
