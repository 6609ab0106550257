import type { Extract } from '../scan/read-file'
import { findBlocks } from './blocks'
import { isNativeTag } from './native-tags'

/** These show only what the template puts into them. */
const HOLDS_NO_VIEW = /^(?:router-?link|transition(?:-?group)?|keep-?alive|teleport|suspense)$/i

/**
 * Whether a component is sure to hide the page below it: its template has no `<router-view>`, no slot,
 * and no component that could hold one. Where its source does not show that, the answer is no.
 */
export const hidesChildren: Extract<boolean> = ({ text }, file) => {
  const template = file.endsWith('.vue') ? findBlocks(text).find(({ tag }) => tag === 'template') : undefined
  if (!template || template.attributes.has('src') || (template.attributes.get('lang') || 'html') !== 'html')
    return false
  const markup = text.slice(template.start, template.end).replace(/<!--[^]*?-->/g, '')
  if (/[\s:](?:v-)?is\s*=/.test(markup)) return false
  return [...markup.matchAll(/<([a-z][^\s/>]*)/gi)].every(
    ([, tag]) => tag !== 'slot' && (isNativeTag(tag, 3) || HOLDS_NO_VIEW.test(tag)),
  )
}
