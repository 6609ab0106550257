// `$route` is one property for the whole app. This gives the components in a frame the route of that frame instead.
import { getCurrentInstance, inject, provide, type AppConfig, type ComponentPublicInstance } from 'vue'
import { routeLocationKey } from 'vue-router'
import type { Frame } from './keeper.js'
import { forgetMergedOptions } from './shelf-vue3.js'
import { isView } from './trees-vue3.js'

declare const __VUE_OPTIONS_API__: boolean | undefined

interface Surroundings {
  frame: Frame
  /** What `useRoute()` gives outside all frames. */
  appRoute: unknown
}

const SURROUNDINGS = Symbol()
const apps = new WeakSet<object>()

export const hasOptionsApi = (): boolean => typeof __VUE_OPTIONS_API__ !== 'boolean' || __VUE_OPTIONS_API__

const surroundings = (): Surroundings | undefined => inject<Surroundings | undefined>(SURROUNDINGS, undefined)

export const provideSurroundings = (frame: Frame, appRoute: unknown): void => provide(SURROUNDINGS, { frame, appRoute })

/** A frame's route ends at the next view. */
function beforeCreate(this: ComponentPublicInstance<{ route?: unknown }>): void {
  const around = surroundings()
  if (!around) return
  if (!isView(getCurrentInstance()!.vnode))
    return void Object.defineProperty(this, '$route', { configurable: true, get: () => around.frame.route.value })
  provide(SURROUNDINGS, undefined)
  if (!this.$props.route) provide(routeLocationKey as symbol, around.appRoute)
}

/** With no mixins, only templates read `$route`, and Vue knows whose template is being rendered. */
function answerTemplates(config: AppConfig): void {
  config.globalProperties = new Proxy(config.globalProperties, {
    get: (all, key) =>
      (key === '$route' && getCurrentInstance() && surroundings()?.frame.route.value) || Reflect.get(all, key),
  })
}

/** Call it in the `setup` of `LayoutView`. */
export function giveFramesTheirRoute(): void {
  const { appContext } = getCurrentInstance()!
  if (apps.has(appContext)) return
  apps.add(appContext)
  if (!hasOptionsApi()) return answerTemplates(appContext.config)
  appContext.app.mixin({ beforeCreate })
  forgetMergedOptions(appContext)
}
