type Shared = typeof import('@vue/shared')
/** Even a `require` of what is loaded shows in a profile, at one for each tag. */
let shared: Shared | undefined

/** Vue 2 knows these besides Vue 3's HTML elements. */
const HTML_OF_VUE_2 = new Set(['content', 'element', 'menuitem', 'rtc', 'shadow'])
/** Vue 2 knows fewer SVG elements than Vue 3, and takes them in upper case too. */
const SVG_OF_VUE_2 = new Set(
  `animate circle clippath cursor defs desc ellipse filter font-face foreignobject g glyph image line marker mask
  missing-glyph path pattern polygon polyline rect svg switch symbol text textpath tspan use view`.split(/\s+/),
)

/** Whether this version of Vue renders the tag as an element. With no version, whether it is one of HTML or SVG. */
export function isNativeTag(name: string, vue?: number): boolean {
  const { isHTMLTag, isSVGTag, isMathMLTag } = (shared ??= require('@vue/shared') as Shared)
  if (isHTMLTag(name)) return true
  if (vue === 2) return HTML_OF_VUE_2.has(name) || SVG_OF_VUE_2.has(name.toLowerCase())
  return isSVGTag(name) || (!!vue && isMathMLTag(name))
}
