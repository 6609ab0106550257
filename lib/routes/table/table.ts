import type { Remark } from '../../define-page/unread-macros'
import path from 'node:path'
import type { Location } from '../../diagnostics/diagnostic'
import { isWithin } from '../../paths'
import { readText } from '../../scan/read-file'
import { locateField } from '../../sfc/route-block'
import { importOf, type Import } from '../../importable/import-modes'
import type { Job } from '../../scan/job'
import { listImportable } from '../../importable/list-files'
import type { Settings } from '../../options/settings'
import type { Route } from '../../options/public-options'
import type { SourceFile } from '../../scan/scan'
import { routeComponentOf } from '../../importable/functional'
import { componentOf, listAddresses } from './addresses'
import { warnOfLegacyAddresses } from '../tree/legacy-addresses'
import { warnOfHiddenChildren } from '../tree/parents'
import { makePropsNumeric } from './numeric-props'
import { warnOfConfigVariables } from './config-functions'
import { checkUniqueNames, checkUniquePaths, warnOfRepeatedParameters } from './conflicts'
import { orderForFirstMatch } from './first-match-order'
import { separateDerivedNames } from '../tree/names'
import { protectShorterPaths } from './optional-tails'
import { parsePages, type Page } from '../tree/pages'
import { buildRecords } from './build-records'
import { buildTree } from '../tree/tree'
import { warnOfStrayFolderFiles } from '../tree/stray-folder-files'

/** The finished routes of a set of pages, which markers, virtual modules, types and the command line all read. */
export interface RouteTable {
  routes: Route[]
  /** By the path that stands in a record's `component`. */
  imports: Map<string, Import>
  /** The paths of the pages that call `definePage`. */
  defined: string[]
  /** Whether a script of a page calls it where it is not read. */
  hasUnreadCalls: boolean
  /** By path: the pages that have a `layout` among their component's options. */
  layoutRemarks: Map<string, Remark>
  folderFiles: string[]
}

export function fileOfRoute(route: Route, { imports }: Pick<RouteTable, 'imports'>): SourceFile | undefined {
  return imports.get(componentOf(route) ?? '')?.file
}

function importsOf(pages: Page[], settings: Settings, job: Job): Map<string, Import> {
  const imports = new Map<string, Import>()
  function add(imported: Import): void {
    // A folder may be listed twice, and a file that is eager once is in the bundle anyway.
    if (imports.get(imported.file.projectPath)?.lazy !== false)
      imports.set(imported.file.projectPath, routeComponentOf(imported, settings.versions, job))
  }
  for (const { file, path, folder, group, views } of pages) {
    const isHome = !folder.above && !path && !group
    add(isHome && settings.syncIndex ? { file, lazy: false } : importOf(file, settings))
    views?.forEach((view) => add(importOf(view, settings)))
  }
  return imports
}

export function buildRouteTable(settings: Settings, job: Job): RouteTable {
  const scan = job.disk.scan(settings)
  const pages = parsePages(listImportable(settings, job, scan), settings, job)
  const imports = importsOf(pages, settings, job)
  const tree = buildTree(pages, scan.folderFiles, settings, job)
  warnOfStrayFolderFiles(scan, settings, job)
  warnOfHiddenChildren(tree.all, job)
  warnOfLegacyAddresses(tree.all, settings, job)
  separateDerivedNames(tree.all, settings, job)
  const routes = buildRecords(tree.top, settings, job)

  const addresses = listAddresses(routes)
  const fileOf = (route: Route): SourceFile | undefined => fileOfRoute(route, { imports })
  checkUniqueNames(addresses, fileOf, settings, job)
  if (settings.extendRoute || settings.rules.length) warnOfConfigVariables(addresses, fileOf, job)
  warnOfRepeatedParameters(addresses, fileOf, job)
  makePropsNumeric(addresses, fileOf)
  protectShorterPaths(addresses, checkUniquePaths(addresses, fileOf, settings, job), settings.versions.router)
  return {
    routes: settings.versions.router === 3 ? orderForFirstMatch(routes) : routes,
    imports,
    defined: tree.all.filter(({ isDefined }) => isDefined).map(({ page }) => page.file.path),
    hasUnreadCalls: tree.all.some(({ hasUnreadCall }) => hasUnreadCall),
    layoutRemarks: new Map(
      tree.all.flatMap(({ page, layoutRemark }) => (layoutRemark ? [[page.file.path, layoutRemark]] : [])),
    ),
    folderFiles: scan.folderFiles,
  }
}

/**
 * Finds the file and line that gave a route's `meta` a value: the page, or else the innermost `_folder` file that has
 * it.
 */
export function locateMeta(route: Route, field: string, value: string, table: RouteTable): Location {
  const page = fileOfRoute(route, table)?.path
  const folderFiles = table.folderFiles.filter((file) => page && isWithin(path.dirname(file), page))
  const files = [page, ...folderFiles.sort((a, b) => b.length - a.length)]
  const found = files
    .map((file) => locateField(file, field))
    .find(({ file, line }) => line && readText(file!)?.includes(value))
  return found ?? { file: page }
}
