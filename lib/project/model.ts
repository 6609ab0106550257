// Builds the model: plain data, in parts such as one route table. A part is built once for each relevant change, and
// shared.
import { directoryIndex, type IndexEntry } from '../components/directory-index'
import { listEntries, type Entry } from '../components/entries'
import { checkUniqueNames, warnOfUnusableNames } from '../components/name-checks'
import { nestModules, type NestedModule } from '../components/nested-modules'
import { buildNameIndex, type NameIndex } from '../components/on-demand/index-of-names'
import { problems } from '../diagnostics/catalogue'
import type { Place } from '../markers/places'
import type { FileSettings, LayoutSettings, Settings } from '../options/settings'
import type { OnDemandSettings } from '../options/on-demand-settings'
import { listFragments, type FragmentFile } from '../routes/colocated/fragment-files'
import { listRouteModules } from '../routes/colocated/route-modules'
import { checkLayoutNames, listLayouts, type Layouts } from '../layouts/layout-files'
import { checkMiddlewareNames, listMiddleware, type Middleware } from '../guards/middleware-files'
import { buildRouteTable, type RouteTable } from '../routes/table/table'
import { sharedPart, type Build, type Job } from '../scan/job'
import { mayList, type SourceFile } from '../scan/scan'
import { listFiles } from '../importable/list-files'
import { warnOfStrayFolderFiles } from '../routes/tree/stray-folder-files'

export type RoutesModel = { layouts?: Layouts } & (
  | { source: 'pages'; table: RouteTable }
  | { source: 'modules'; files: SourceFile[] }
  | { source: 'fragments'; fragments: FragmentFile[] }
)

/** What goes into one place of a marker's file. */
export type MarkerModel =
  | { gives: 'routes'; routes: RoutesModel }
  | { gives: 'entries'; entries: Entry[] }
  | { gives: 'tree'; modules: NestedModule[] }
  | { gives: 'index'; index: IndexEntry[] }

function partOf<Value>(kind: string, settings: FileSettings, job: Job, build: Build<Value>): Value {
  // A file that lies among those that it imports needs a part of its own, which leaves it out.
  const file = job.file && mayList(settings, job.file) ? job.file : undefined
  return sharedPart({ ...job, file }, `${kind} ${settings.id} ${file ?? ''}`, build)
}

export function routeTableOf(settings: Settings, job: Job): RouteTable {
  return partOf(`router ${settings.versions.router}`, settings, job, (own) => buildRouteTable(settings, own))
}

/** The layouts, checked against the tables that will use them. */
export function layoutsOf(settings: LayoutSettings, tables: RouteTable[], job: Job): Layouts {
  const layouts = partOf(
    `layouts ${settings.versions.router} ${settings.hasMiddleware} ${settings.routeBlockLang}`,
    settings,
    job,
    (own) => listLayouts(settings, own),
  )
  for (const table of tables) checkLayoutNames(table, layouts, job)
  return layouts
}

/** The middleware, checked against the tables that name it. */
export function middlewareOf(settings: FileSettings, tables: RouteTable[], layouts: Layouts[], job: Job): Middleware {
  const middleware = partOf(`middleware ${JSON.stringify(settings.folders)}`, settings, job, (own) =>
    listMiddleware(settings, own),
  )
  checkMiddlewareNames(tables, layouts, middleware, job)
  return middleware
}

export function entriesOf(settings: Settings, isGlobal: boolean, job: Job): Entry[] {
  return partOf(isGlobal ? `global ${settings.versions.vue}` : 'local', settings, job, (own) =>
    listEntries(settings, isGlobal, own),
  )
}

export function nameIndexOf(settings: OnDemandSettings, job: Job): NameIndex {
  const rules = settings.globals.map((rule) => rule.settings.id)
  return partOf(`on demand ${rules.join(' ')}`, settings.components, job, (own) => buildNameIndex(settings, own))
}

function warnOfOverridden({ overridden }: Settings, job: Job): void {
  for (const [option, winner] of overridden) job.warn(problems.ignoredOption(option, winner))
}

function bareRoutesOf(settings: Settings, job: Job): RoutesModel {
  const { source, rules, extendRoute } = settings
  warnOfOverridden(settings, job)
  if (source === 'pages') return { source, table: routeTableOf(settings, job) }
  if (rules.length) job.warn(problems.unusedOption('rules', source))
  if (settings.prefetch) job.warn(problems.unusedOption('prefetch', source))
  if (extendRoute) job.warn(problems.unusedOption('extendRoute', source))
  partOf('stray files', settings, job, (own) => warnOfStrayFolderFiles(own.disk.scan(settings), settings, own))
  return source === 'modules'
    ? { source, files: partOf(source, settings, job, (own) => listRouteModules(settings, own)) }
    : { source, fragments: partOf(source, settings, job, (own) => listFragments(settings, own)) }
}

export function routesOf(settings: Settings, job: Job): RoutesModel {
  const routes = bareRoutesOf(settings, job)
  if (settings.layouts?.keepAlive) job.warn(problems.keptWithoutView())
  const tables = routes.source === 'pages' ? [routes.table] : []
  return { ...routes, layouts: settings.layouts && layoutsOf(settings.layouts, tables, job) }
}

export function markerModelOf({ position, ownKeys, registryStart }: Place, settings: Settings, job: Job): MarkerModel {
  const { gives } = settings.kind
  if (gives === 'routes') return { gives, routes: routesOf(settings, job) }
  warnOfOverridden(settings, job)
  if (gives === 'index')
    return { gives, index: partOf(gives, settings, job, (own) => directoryIndex(listFiles(settings, own))) }
  const all = entriesOf(settings, position === 'statements', job)
  // The entries that the user wrote beside the marker win.
  const isNew = ({ name }: { name: string }): boolean => !ownKeys.includes(name)
  if (settings.nested) return { gives: 'tree', modules: nestModules(all, settings, job).filter(isNew) }
  const entries = all.filter(isNew)
  // An array holds no names, so a file with several is there once.
  if (position === 'array') return { gives, entries: entries.filter(({ file }, at) => file !== entries[at - 1]?.file) }
  if (position === 'object' && entries.some(({ onDemand }) => onDemand))
    job.fail(problems.onDemandWithoutGlobals(), { file: job.file })
  checkUniqueNames(entries, settings, job)
  // The keys of any other object are the app's own data.
  if (position === 'statements' || registryStart !== undefined) warnOfUnusableNames(entries, settings, job)
  return { gives, entries }
}
