import type { Settings } from '../options/settings'
import type { Route } from '../options/public-options'
import { absolutePath } from '../paths'
import { fileOfRoute, type RouteTable } from '../routes/table/table'
import { isPrefetched } from '../importable/import-modes'
import { literal, objectOf, propertyKey, quote } from './literal'
import { writeValue } from './write-record-values'
import type { Scope } from './scope'

/** One object literal for each top-level record. */
export function writeRecords(table: RouteTable, settings: Settings, scope: Scope): string[] {
  function writeComponent(component: unknown, file: string | undefined): string {
    if (typeof component !== 'string') return literal(component, 'component', file)
    return scope.forRecord(writeImport(component, file), settings.versions)
  }

  function writeImport(component: string, file: string | undefined): string {
    const known = table.imports.get(component)
    if (known) return scope.page(known, settings.chunkName)
    // extendRoute has named a file that is no page: by a path, or by an alias or package for webpack to resolve.
    const fromContext = component.startsWith(`${settings.context}/`) ? component : `./${component}`
    const request = /^[./]/.test(component) ? scope.requestOf(absolutePath(settings.context, fromContext)) : component
    if (settings.importMode === 'sync') return scope.importDefault(request)
    return scope.importLazily(
      request,
      undefined,
      isPrefetched({ path: file ?? component, projectPath: component }, settings),
    )
  }

  function writePage({ component, components, name }: Route, file: string | undefined): string {
    const code = writeComponent(component ?? components!.default, file)
    if (!settings.nameComponents || name === undefined) return code
    const helper = scope.importRuntime('records', code.startsWith('() =>') ? 'loadNamed' : 'named')
    return `${helper}(${code}, ${quote(name)}, ${settings.versions.vue})`
  }

  function writeField(route: Route, field: string, file: string | undefined): string {
    if (field === 'component') return route.component ? writePage(route, file) : writeComponent(route.component, file)
    if (field === 'children') return `[${route.children!.map(writeRecord).join(', ')}]`
    if (field !== 'components') return writeValue(route[field], field, file, scope)
    const views = Object.entries(route.components!)
    return objectOf(
      views.map(
        ([view, component]) =>
          `${propertyKey(view)}: ${view === 'default' && !route.component ? writePage(route, file) : writeComponent(component, file)}`,
      ),
    )
  }

  function writeRecord(route: Route): string {
    const file = fileOfRoute(route, table)?.path
    const fields: string[] = []
    for (const field in route) {
      if (route[field] !== undefined) fields.push(`${propertyKey(field)}: ${writeField(route, field, file)}`)
    }
    return objectOf(fields)
  }

  // As the first import, it runs before any eager page does.
  scope.answerDefinePage(table.defined, table.hasUnreadCalls)
  return table.routes.map(writeRecord)
}
