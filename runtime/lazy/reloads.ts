/// <reference lib="dom" />
// A router changes the address only once it has the page, so a reload during a first visit would lose the click.
import { failure } from './bundle.js'
import { whenRouterIsMounted, type AppRouter, type Place } from './find-router.js'

const INTERRUPTED = 'vue-registration:interrupted'
const RELOADED = 'vue-registration:reloaded'
/** A restart of a large app can take this long to serve the page again. */
const RESUME_WITHIN_MS = 300_000
const LOOP_MS = 20_000

interface Memo {
  value: string
  at: string
  time: number
}

/** A sandboxed frame has no storage. */
function inStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage)
  } catch {
    return undefined
  }
}

function remember(key: string, value: string): boolean {
  const memo: Memo = { value, at: location.href, time: Date.now() }
  return !!inStorage((storage) => (storage.setItem(key, JSON.stringify(memo)), true))
}

function recall(key: string, withinMs: number): Memo | undefined {
  const memo: Memo | undefined = inStorage((storage) => JSON.parse(storage.getItem(key)!))
  inStorage((storage) => storage.removeItem(key))
  return memo && Date.now() - memo.time < withinMs ? memo : undefined
}

const lastReload = recall(RELOADED, LOOP_MS)
const reloadingFor = new Set<string>()

/**
 * Reloads the tab to get a page. Rejects if a reload for this page has just failed to help, or if the user cancels it.
 */
export function reloadOnce(id: string): Promise<void> {
  const tried = lastReload && Date.now() - lastReload.time < LOOP_MS ? lastReload.value.split(' ') : []
  const isFirst = !reloadingFor.size
  if (tried.indexOf(id) >= 0 || !remember(RELOADED, tried.concat(Array.from(reloadingFor.add(id))).join(' ')))
    return Promise.reject(failure('the tab is out of date. Reload it.'))
  if (isFirst) location.reload()
  return new Promise((_, reject) =>
    setTimeout(() => (reloadingFor.clear(), reject(failure('the tab has to reload.'))), LOOP_MS),
  )
}

/** Where the navigation that is under way leads, unless it is the app's first. */
let target: string | undefined

/**
 * Call it when a page has failed to load. Returns whether that ends a navigation and leaves the previous page on the
 * screen.
 */
export function failNavigation(): boolean {
  const failed = target
  // Its other pages may fail too.
  setTimeout(() => target === failed && (target = undefined))
  return failed !== undefined
}

function resume(router: AppRouter, address: string): void {
  const go = (): void => void router.push(address)?.catch(() => {})
  if (router.isReady) router.isReady().then(go, go)
  else router.onReady!(go, go)
}

/** If the tab reloads for any reason while `isWaiting`, makes it go on to the page that was asked for. */
export function resumeAfterReloads(isWaiting: () => boolean): void {
  if (typeof document === 'undefined') return
  const interrupted = recall(INTERRUPTED, RESUME_WITHIN_MS)
  const address = interrupted?.at === location.href ? interrupted.value : undefined
  addEventListener('pagehide', () => void (target && isWaiting() && remember(INTERRUPTED, target)))
  whenRouterIsMounted((router) => {
    // A reload repeats the first navigation by itself.
    const note = (to: Place, from: Place): void => void (target = from.matched.length ? to.fullPath : undefined)
    // A later router takes a guard with three parameters for one of the old kind.
    router.beforeEach(router.isReady ? note : (to, from, next) => (note(to, from), next()))
    router.afterEach((to) => void (to.fullPath === target && (target = undefined)))
    if (address) resume(router, address)
  })
}
