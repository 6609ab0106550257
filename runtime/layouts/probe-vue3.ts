/// <reference lib="dom" />
// Keeping a page takes private parts of Vue 3's renderer. This tries them all on components of its own.
import { createApp, getCurrentInstance, h, KeepAlive, onActivated, onDeactivated, render, type VNode } from 'vue'
import { hasOptionsApi } from './own-route-vue3.js'
import { clearShelf, forgetMergedOptions, standInFor, type Shelf } from './shelf-vue3.js'

function hidesAndShowsPage(): boolean {
  const log: string[] = []
  const note = (event: string) => () => void log.push(event)
  const tab = { setup: () => (onActivated(note('in')), onDeactivated(note('out')), () => h('i')) }
  const page = { render: () => h(KeepAlive, () => h(tab)) }
  const ignore = (): void => {}
  const hooks = { component: () => page, keeps: () => true, provide: ignore, onShown: ignore, onLeft: ignore }
  const shelf: Shelf = Object.assign(hooks, { isOffScreen: { value: false }, activatesOnMount: true, onFading: ignore })
  const standIn = standInFor(() => shelf, page)
  const element = document.createElement('div')
  const show = (vnode: VNode | null): unknown => (render(vnode, element), element.querySelector('i'))
  const kept = (): VNode => h(standIn, { onVnodeMounted: note('hook') })
  const [first, hidden, second] = [show(kept()), show(null), show(kept()), show(null)]
  const holds = !!first && !hidden && first === second && log.join() === 'in,hook,out,in,hook,out'
  clearShelf(shelf)
  return holds
}

function takesLateMixin(): boolean {
  let isMixed = false
  const part = { render: () => null }
  const mixIn = (): void => {
    const { appContext } = getCurrentInstance()!
    appContext.app.mixin({ beforeCreate: () => (isMixed = getCurrentInstance()!.type === part) })
    forgetMergedOptions(appContext)
  }
  const app = createApp({ render: () => [h(part), h({ setup: mixIn, render: () => h(part) })] })
  app.mount(document.createElement('div'))
  app.unmount()
  return isMixed
}

/** Call it outside of any rendering, since it runs the hooks that Vue has queued. */
export function canKeepPages(): boolean {
  try {
    return hidesAndShowsPage() && (!hasOptionsApi() || takesLateMixin())
  } catch {
    return false
  }
}
