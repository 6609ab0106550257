import type { Layouts } from '../routes/layouts'
import { objectOf, propertyKey, quote } from './literal'
import type { Scope } from './scope'

/** An expression for the runtime's `LayoutSet`. */
function writeLayoutSet({ byName, settings }: Layouts, scope: Scope): string {
  // A layout with two names must be one value.
  const entries = [...byName].map(
    ([name, layout]) => `${propertyKey(name)}: ${scope.constant(scope.reference(layout, settings.chunkName))}`,
  )
  const fields = `defaultLayout: ${quote(settings.defaultLayout)}, router: ${settings.versions.router}`
  return scope.constant(`{ components: ${objectOf(entries)}, ${fields} }`)
}

/** An expression for `setupLayouts`. */
export function writeSetupLayouts(layouts: Layouts, scope: Scope): string {
  const wrap = scope.importRuntime('layouts', 'wrapInLayouts')
  return scope.constant(`(routes) => ${wrap}(routes, ${writeLayoutSet(layouts, scope)})`)
}

/** An expression for `LayoutView`, which a bundle drops if it is not used. */
export function writeLayoutView(layouts: Layouts, scope: Scope): string {
  const create = scope.importRuntime(
    layouts.settings.versions.vue === 2 ? 'layout-view-vue2' : 'layout-view-vue3',
    'createLayoutView',
  )
  return `/*#__PURE__*/ ${create}(${writeLayoutSet(layouts, scope)})`
}
