import { wrapInLayouts } from '../../runtime/layouts'
import type { Import } from '../sources/imports'
import type { LayoutSettings } from '../options/normalize'
import { objectOf, propertyKey, quote } from './literal'
import type { Scope } from './scope'

/**
 * An expression for `setupLayouts`. The wrapping function is written in place, not imported,
 * so that the output of `transform()` runs with no bundler to resolve this package.
 */
export function writeSetupLayouts(layouts: Map<string, Import>, settings: LayoutSettings, scope: Scope): string {
  const wrap = scope.constant(
    String(wrapInLayouts)
      .replace(/^\s*\/\/.*$/gm, '')
      .replace(/\s*\n\s*/g, ' '),
  )
  const entries = [...layouts].map(
    ([name, layout]) => `${propertyKey(name)}: ${scope.reference(layout, settings.chunkName)}`,
  )
  const known = scope.constant(objectOf(entries))
  return scope.constant(`(routes) => ${wrap}(routes, ${known}, ${quote(settings.defaultLayout)})`)
}
