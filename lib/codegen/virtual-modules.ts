import type { Settings } from '../options/normalize'
import type { RoutesModel } from '../project/model'
import type { VirtualModel } from '../project/virtual-modules'
import type { Bundling } from './code'
import { writeSetupLayouts } from './layouts'
import { writeRoutes } from './routes'
import { Scope } from './scope'

function writePages(routes: RoutesModel, settings: Settings, { hot }: Bundling, scope: Scope): string[] {
  const items = writeRoutes(routes, 'array', settings, scope)
  return [
    'const routes = [',
    ...items.map((piece) => (typeof piece === 'string' ? piece : String(piece.content))),
    '];',
    'export default routes;',
    hot
      ? `export const handleHotUpdate = ${scope.importRuntime('hot', 'connectHotUpdates')}(module.hot, routes);`
      : 'export function handleHotUpdate() {}',
  ]
}

/** `directory` is the folder that the module's imports start at. */
export function writeVirtualModule(model: VirtualModel, directory: string, bundling: Bundling): string {
  const prefix = model.kind === 'pages' ? model.settings.importPrefix : 'LAYOUT'
  const scope = new Scope({ directory, prefix, bundling })
  const body =
    model.kind === 'pages'
      ? writePages(model.routes, model.settings, bundling, scope)
      : [`export const setupLayouts = ${writeSetupLayouts(model.layouts, scope)};`]
  return [...scope.header, ...body, ''].join('\n')
}
