import { problems } from '../diagnostics/catalogue'
import type { FileSettings } from '../options/normalize'
import { relativePath } from '../paths'
import type { Job } from '../scan/job'
import type { SourceFile } from '../scan/scan'
import { listImportable } from '../sources/files'
import { listAddresses } from './table/addresses'
import { locateMeta, type RouteTable } from './table/table'
import { middlewareNames } from './tree/folder-settings'

/** By name, which is the path below the folder: `auth`, `admin/audit`, `trace.global`. */
export type Middleware = Map<string, SourceFile>

export function listMiddleware(settings: FileSettings, job: Job): Middleware {
  const byName: Middleware = new Map()
  for (const file of listImportable(settings, job)) {
    const name = (file.directory + file.name).normalize()
    const first = byName.get(name)
    if (!first) byName.set(name, file)
    else if (first.folder === file.folder)
      job.fail(problems.duplicateMiddleware(name, relativePath(settings.context, first.path)), { file: file.path })
  }
  return byName
}

export function globalNames(middleware: Middleware): string[] {
  return [...middleware.keys()].filter((name) => name.endsWith('.global'))
}

export function checkMiddlewareNames(table: RouteTable, middleware: Middleware, job: Job): void {
  for (const { route } of listAddresses(table.routes)) {
    const given = route.meta?.middleware
    for (const name of middlewareNames(given) ?? [String(given)]) {
      if (!middleware.has(name))
        job.fail(problems.unknownMiddleware(name, [...middleware.keys()]), locateMeta(route, 'middleware', name, table))
    }
  }
}
