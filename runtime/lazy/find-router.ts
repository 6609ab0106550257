/// <reference lib="dom" />
// The app's source stays as it is, so its router is found through what Vue leaves on the element that it is mounted on.
import { warnOfMissing } from '../missing-fields.js'

export interface Place {
  fullPath: string
  matched: unknown[]
}

export interface AppRouter {
  beforeEach(guard: (to: Place, from: Place, next: () => void) => void): void
  afterEach(hook: (to: Place) => void): void
  push(address: string): Promise<unknown> | undefined
  /** Routers 4 and 5. */
  isReady?(): Promise<void>
  /** Router 3. */
  onReady?(done: () => void, fail: () => void): void
}

interface Mounted {
  __vue__?: { $router?: AppRouter }
  __vue_app__?: { config: { globalProperties: { $router?: AppRouter } } }
}

/** It bounds the cost for a page that has no router. */
const MAX_NODES = 500

function findRouter(): AppRouter | undefined {
  // Until its first page is there, a Vue 2 app may be no more than a comment.
  const walker = document.createTreeWalker(document.body || document, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT)
  for (let count = 0, node: Node | null = walker.root; node && count < MAX_NODES; count++, node = walker.nextNode()) {
    const { __vue__: instance, __vue_app__: app } = node as Mounted
    const router = app ? app.config.globalProperties.$router : instance?.$router
    if (router) return router
    if (!app && (node as Element).hasAttribute?.('data-v-app') && node.firstChild)
      warnOfMissing("__vue_app__ on the app's element", 'a reload during a first visit stays at the old address')
  }
  return undefined
}

export function whenRouterIsMounted(use: (router: AppRouter) => void): void {
  function look(): void {
    const router = findRouter()
    if (!router) return
    observer.disconnect()
    use(router)
  }
  const observer = new MutationObserver(look)
  observer.observe(document, { childList: true, subtree: true })
  look()
}
