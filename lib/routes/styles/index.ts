import type { RouteStyleName } from '../../options/public-options'
import type { RouteStyle } from './segments'
import { brackets } from './brackets'
import { classic } from './classic'
import { legacy } from './legacy'
import { nuxt2 } from './nuxt2'
import { vueRouter } from './vue-router'

export const styles: Record<RouteStyleName, RouteStyle> = { classic, legacy, brackets, nuxt2, 'vue-router': vueRouter }
