import { isNativeTag } from '../../sfc/native-tags'
import { pascalCase } from '../spellings'
import type { AssetKind } from './index-of-names'

/** Whether it is an element or a built-in, for which nothing is imported. */
export function isTakenByVue(kind: AssetKind, name: string, vue: number): boolean {
  if (kind === 'directive') return vue === 2 && /^(?:show|model)$/.test(name)
  // Whoever writes `<Switch>` means a component, although Vue 2 would render an element.
  if ((isNativeTag(name, 3) && isNativeTag(name, vue)) || name === 'component') return true
  const builtIn =
    vue === 2
      ? /^(?:Transition(?:Group)?|KeepAlive)$/
      : /^(?:(?:Base)?Transition(?:Group)?|KeepAlive|Teleport|Suspense)$/
  return builtIn.test(pascalCase(name))
}
