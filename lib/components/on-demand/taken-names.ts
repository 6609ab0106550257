import { pascalCase } from '../spellings'
import type { AssetKind } from './index-of-names'

type Shared = typeof import('@vue/shared')
/** Even a `require` of what is loaded shows in a profile, at one for each tag. */
let shared: Shared | undefined

/** The elements of SVG that Vue 3 knows, and Vue 2 does not. Nor does that know MathML. */
const LATER_SVG =
  /^(?:fe[A-Z]\w+|animate[MT]\w+|(?:linear|radial)Gradient|mesh\w*|hatch\w*|color-profile|discard|metadata|mpath|set|solidcolor|stop|unknown)$/

/** Whether it is an element or a built-in, for which Vue looks nothing up. */
export function isTakenByVue(kind: AssetKind, name: string, vue: number): boolean {
  if (kind === 'directive') return vue === 2 && /^(?:show|model)$/.test(name)
  const { isHTMLTag, isSVGTag, isMathMLTag } = (shared ??= require('@vue/shared') as Shared)
  if (isHTMLTag(name) || name === 'component') return true
  if (vue === 2)
    return (isSVGTag(name) && !LATER_SVG.test(name)) || /^(?:Transition(?:Group)?|KeepAlive)$/.test(pascalCase(name))
  const builtIn = /^(?:(?:Base)?Transition(?:Group)?|KeepAlive|Teleport|Suspense)$/
  return isSVGTag(name) || isMathMLTag(name) || builtIn.test(pascalCase(name))
}
