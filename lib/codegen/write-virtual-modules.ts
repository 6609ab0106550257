import type { Settings } from '../options/settings'
import type { RoutesModel } from '../project/model'
import { PAGES_REQUEST, type VirtualModel } from '../project/virtual-models'
import { globalNames, type Middleware } from '../guards/middleware-files'
import type { Bundling } from './pieces'
import { writeLayoutGuards, writeLayoutView, writeSetupLayouts } from './write-layouts'
import { literal, objectOf, propertyKey, quote } from './literal'
import { writeRoutes } from './write-routes'
import { Scope } from './scope'
import type { Layouts } from '../layouts/layout-files'

function writePages(routes: RoutesModel, settings: Settings, scope: Scope): string[] {
  const items = writeRoutes(routes, 'array', settings, scope)
  return [
    'const routes = [',
    ...items.map((piece) => (typeof piece === 'string' ? piece : String(piece.content))),
    '];',
    'export default routes;',
    scope.bundling.hot
      ? `export const handleHotUpdate = ${scope.importRuntime('hot', 'connectHotUpdates')}(module.hot, routes);`
      : 'export function handleHotUpdate() {}',
  ]
}

function writeMiddleware(middleware: Middleware, viewLayouts: Layouts | undefined, scope: Scope): string[] {
  const entries = [...middleware].map(
    ([name, file]) => `${propertyKey(name)}: ${scope.reference({ file, lazy: false }, false)}`,
  )
  const guards =
    viewLayouts &&
    `{ defaultLayout: ${quote(viewLayouts.settings.defaultLayout)}, middleware: ${writeLayoutGuards(viewLayouts)} }`
  const values = [objectOf(entries), literal(globalNames(middleware), 'globals'), ...(guards ? [guards] : [])].join(
    ', ',
  )
  // A middleware may import the module that holds the router, so they are read as late as can be.
  return [
    `export function setupMiddleware(router) { return ${scope.importRuntime('middleware', 'runMiddlewareOn')}(router, ${values}); }`,
  ]
}

function writeBody(model: VirtualModel, scope: Scope): string[] {
  if (model.kind === 'pages') return writePages(model.routes, model.settings, scope)
  if (model.kind === 'middleware') return writeMiddleware(model.middleware, model.viewLayouts, scope)
  if (model.kind === 'layouts') {
    return [
      `export const setupLayouts = ${writeSetupLayouts(model.layouts, scope)};`,
      `export const LayoutView = ${writeLayoutView(model.layouts, scope)};`,
      `export const dropKeptPages = ${scope.importRuntime('layouts', 'dropKeptPages')};`,
    ]
  }
  // Vue Router's second argument is a callback, where ours is `setupLayouts`.
  const handle = scope.importHelper(PAGES_REQUEST, 'handleHotUpdate')
  return [
    `export { default as routes } from ${quote(PAGES_REQUEST)};`,
    `export function handleHotUpdate(router, callback) { ${handle}(router, undefined, callback); }`,
  ]
}

/** Writes the code of a virtual module. `directory` is the folder that its imports are relative to. */
export function writeVirtualModule(model: VirtualModel, directory: string, bundling: Bundling): string {
  const prefix = model.kind === 'pages' ? model.settings.importPrefix : model.kind === 'layouts' ? 'LAYOUT' : 'ROUT'
  const scope = new Scope({ directory, prefix, bundling })
  const body = writeBody(model, scope)
  return [...scope.header, ...body, ''].join('\n')
}
