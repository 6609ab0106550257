import type { Layouts } from '../layouts/layout-files'
import { literal, objectOf, propertyKey, quote } from './literal'
import type { Scope } from './scope'

/** Writes an object that maps layout names to their middleware. Returns `undefined` if no layout has any. */
export function writeLayoutGuards({ byName }: Layouts): string | undefined {
  const guarded = [...byName].filter(([, { middleware }]) => middleware.length)
  return guarded.length
    ? objectOf(guarded.map(([name, { middleware }]) => `${propertyKey(name)}: ${literal(middleware, name)}`))
    : undefined
}

/** An expression for the runtime's `LayoutSet`. */
function writeLayoutSet(layouts: Layouts, scope: Scope): string {
  const { byName, settings } = layouts
  scope.answerDefinePage([...byName.values()].flatMap(({ isDefined, file }) => (isDefined ? file.path : [])))
  // A layout with two names must be one value.
  const entries = [...byName].map(
    ([name, layout]) =>
      `${propertyKey(name)}: ${scope.constant(scope.forRecord(scope.page(layout, settings.chunkName), settings.versions))}`,
  )
  const fields = `defaultLayout: ${quote(settings.defaultLayout)}, router: ${settings.versions.router}`
  const guards = writeLayoutGuards(layouts)
  return scope.constant(`{ components: ${objectOf(entries)}, ${fields}${guards ? `, middleware: ${guards}` : ''} }`)
}

/** An expression for `setupLayouts`. */
export function writeSetupLayouts(layouts: Layouts, scope: Scope): string {
  const wrap = scope.importRuntime('layouts', 'wrapInLayouts')
  return scope.constant(`(routes) => ${wrap}(routes, ${writeLayoutSet(layouts, scope)})`, 'setupLayouts')
}

/** An expression for `LayoutView`, which a bundle drops if it is not used. */
export function writeLayoutView(layouts: Layouts, scope: Scope): string {
  const { keepAlive, versions } = layouts.settings
  const module = `${keepAlive ? 'kept' : 'layout'}-view-vue${versions.vue === 2 ? 2 : 3}` as const
  const values = [writeLayoutSet(layouts, scope), ...(keepAlive?.max ? [keepAlive.max] : [])]
  return `/*#__PURE__*/ ${scope.importRuntime(module, 'createLayoutView')}(${values.join(', ')})`
}
