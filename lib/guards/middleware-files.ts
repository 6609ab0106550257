import { problems, type Problem } from '../diagnostics/catalogue'
import type { FileSettings } from '../options/settings'
import { relativePath } from '../paths'
import type { Job } from '../scan/job'
import type { SourceFile } from '../scan/scan'
import { listImportable } from '../importable/list-files'
import { listAddresses } from '../routes/table/addresses'
import { locateMeta, type RouteTable } from '../routes/table/table'
import { middlewareNames } from '../routes/tree/middleware-fields'
import type { Layouts } from '../layouts/layout-files'
import { locateField } from '../sfc/route-block'
import { isNearMiss } from '../syntax/near-miss'

/** By name, which is the path below the folder: `auth`, `admin/audit`, `trace.global`. */
export type Middleware = Map<string, SourceFile>

const isPlainScript = ({ path }: SourceFile): boolean => /\.[jt]s$/.test(path)

export function listMiddleware(settings: FileSettings, job: Job): Middleware {
  const byName: Middleware = new Map()
  for (const file of listImportable(settings, job)) {
    const name = (file.directory + file.name).normalize()
    const first = byName.get(name) ?? file
    // A `.js` or `.ts` file wins over the rarer kinds, which may be its build output.
    const [winner, loser] = isPlainScript(file) && !isPlainScript(first) ? [file, first] : [first, file]
    byName.set(name, winner)
    if (winner === loser || first.folder !== file.folder) continue
    const report = isPlainScript(loser) ? job.fail : job.warn
    report(problems.duplicateMiddleware(name, relativePath(settings.context, winner.path)), { file: loser.path })
  }
  return byName
}

export function globalNames(middleware: Middleware): string[] {
  return [...middleware.keys()].filter((name) => name.endsWith('.global'))
}

function warnOfAlmostGlobals(middleware: Middleware, named: Set<string>, job: Job): void {
  const globals = globalNames(middleware)
  for (const [name, { path }] of middleware) {
    const words = name.split(/[^a-z\d]+/i)
    const others = words.filter((word) => word !== 'global' && !isNearMiss(word, 'global'))
    if (others.length < words.length && !globals.includes(name) && !named.has(name))
      job.warn(problems.almostGlobal(`${others.join('-') || 'all'}.global${path.slice(path.lastIndexOf('.'))}`), {
        file: path,
      })
  }
}

/**
 * Checks that each middleware name has a file. An unknown name in `meta` is an error. Beside `meta` or in a layout it
 * is a warning, and its navigation fails.
 */
export function checkMiddlewareNames(tables: RouteTable[], layouts: Layouts[], middleware: Middleware, job: Job): void {
  const named = new Set<string>()
  const isUnknown = (name: string): boolean => (named.add(name), !middleware.has(name))
  const unknown = (name: string): Problem => problems.unknownMiddleware(name, [...middleware.keys()])
  for (const table of tables) {
    for (const { route } of listAddresses(table.routes)) {
      const given = route.meta?.middleware
      for (const name of (middlewareNames(given) ?? [String(given)]).filter(isUnknown)) {
        const report = middlewareNames(route.middleware)?.includes(name) ? job.warn : job.fail
        report(unknown(name), locateMeta(route, 'middleware', name, table))
      }
    }
  }
  for (const { file, middleware: names } of layouts.flatMap(({ byName }) => [...byName.values()]))
    for (const name of names.filter(isUnknown)) job.warn(unknown(name), locateField(file.path, 'middleware'))
  warnOfAlmostGlobals(middleware, named, job)
}
