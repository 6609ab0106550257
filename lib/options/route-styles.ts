/** Nested styles give lazy, named routes with props and children. The others give a flat, eager list. */
const SHAPES = { classic: 'flat', legacy: 'flat', brackets: 'nested', nuxt2: 'nested', 'vue-router': 'nested' } as const

export type RouteStyleName = keyof typeof SHAPES

export const ROUTE_STYLE_NAMES = Object.keys(SHAPES)

export function isNested(style: RouteStyleName): boolean {
  return SHAPES[style] === 'nested'
}
