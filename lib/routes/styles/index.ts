import type { RouteStyleName } from '../../options/types'
import type { RouteStyle } from './segments'
import { brackets } from './brackets'
import { classic } from './classic'
import { nuxt2 } from './nuxt2'

export const styles: Record<RouteStyleName, RouteStyle> = { classic, brackets, nuxt2 }
