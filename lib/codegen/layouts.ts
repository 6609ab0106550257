import type { Layouts } from '../routes/layouts'
import { objectOf, propertyKey, quote } from './literal'
import type { Scope } from './scope'

/** An expression for `setupLayouts`. */
export function writeSetupLayouts({ byName, settings }: Layouts, scope: Scope): string {
  const wrap = scope.importRuntime('layouts', 'wrapInLayouts')
  const entries = [...byName].map(
    ([name, layout]) => `${propertyKey(name)}: ${scope.reference(layout, settings.chunkName)}`,
  )
  const known = scope.constant(objectOf(entries))
  return scope.constant(`(routes) => ${wrap}(routes, ${known}, ${quote(settings.defaultLayout)})`)
}
