import type { RouteStyleName } from './public-options'

/** Nested styles give lazy, named routes with props and children. The others give a flat, eager list. */
const SHAPES: Record<RouteStyleName, 'flat' | 'nested'> = {
  classic: 'flat',
  legacy: 'flat',
  brackets: 'nested',
  nuxt2: 'nested',
  'vue-router': 'nested',
}

export const ROUTE_STYLE_NAMES = Object.keys(SHAPES)

export function isNested(style: RouteStyleName): boolean {
  return SHAPES[style] === 'nested'
}
