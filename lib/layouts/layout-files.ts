import { problems } from '../diagnostics/catalogue'
import { importOf, type Import } from '../importable/import-modes'
import type { Job } from '../scan/job'
import { listImportable } from '../importable/list-files'
import type { LayoutSettings } from '../options/settings'
import { relativePath } from '../paths'
import { routeComponentOf } from '../importable/functional'
import { listAddresses } from '../routes/table/addresses'
import { fileOfRoute, locateMeta, type RouteTable } from '../routes/table/table'
import { readLayoutFields, type LayoutFields } from './layout-fields'

export type Layout = Import & LayoutFields

export interface Layouts {
  /** By name, which is the path below the folder: `default`, `admin/wide`. */
  byName: Map<string, Layout>
  settings: LayoutSettings
}

export function listLayouts(settings: LayoutSettings, job: Job): Layouts {
  const byName = new Map<string, Layout>()
  for (const file of listImportable(settings, job)) {
    const name = (file.directory + file.name).normalize()
    const first = byName.get(name)
    if (!first)
      byName.set(name, {
        ...routeComponentOf(importOf(file, settings), settings.versions, job),
        ...readLayoutFields(file, settings, job),
      })
    else if (first.file.folder === file.folder)
      job.fail(problems.duplicateLayout(name, relativePath(settings.context, first.file.path)), { file: file.path })
  }
  // The map holds them folder by folder, so an index takes its short name from a later folder's file too.
  const names = [...byName.keys()]
  for (const [at, name] of names.entries()) {
    const [short, layout] = [name.replace(/\/index$/i, ''), byName.get(name)!]
    const rival = byName.get(short)
    if (!rival || (rival.file.folder !== layout.file.folder && names.indexOf(short) > at)) byName.set(short, layout)
  }
  if (settings.hasDefaultLayout && byName.size && !byName.has(settings.defaultLayout))
    job.warn(problems.missingDefaultLayout(settings.defaultLayout, [...byName.keys()]))
  return { byName, settings }
}

export function checkLayoutNames(table: RouteTable, { byName }: Layouts, job: Job): void {
  for (const { route } of listAddresses(table.routes)) {
    const file = fileOfRoute(route, table)?.path
    const remark = route.meta?.layout === undefined && table.layoutRemarks.get(file ?? '')
    if (remark) job.warn(remark.problem, { file, line: remark.line })
    const layout = route.meta?.layout ?? false
    if (layout === false || (/^(?:string|number)$/.test(typeof layout) && byName.has(String(layout)))) continue
    const problem = problems.unknownLayout(String(layout), [...byName.keys()])
    job.fail(problem, locateMeta(route, 'layout', String(layout), table))
  }
}
