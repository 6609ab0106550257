// Loads pages that are not part of the build until someone visits them.
import { failure, type Bundle, type Hot, type ModuleId } from './bundle.js'
import { reloadOnce, resumeAfterReloads } from './reloads.js'
import { askFor, reportLost, type Answer } from './server.js'
import { fetchUpdatesPastMocks } from './transport.js'
import { filterUpdates } from './updates.js'

export interface Page {
  moduleId: ModuleId
  isVueFile: boolean
  load(): Promise<{ default?: unknown }>
}

/** How long the dev server's own client gets to fetch an update, before this code does. */
const GRACE_MS = 250
const UPDATE_TIMEOUT_MS = 30_000

// This module outlives the versions of the generated one that lists the visited pages.
let bundle: Bundle
const pages = new Map<string, Page>()
const awaited = new Map<string, { arrival: Promise<Page>; resolve(page: Page): void }>()
/** The pages whose build was withheld for its errors. */
const withheld = new Set<string>()

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

export const currentBundle = (): Bundle => bundle

/** Called each time the module that lists the visited pages runs. */
export function connect(latest: Bundle): void {
  const isFirst = !bundle
  bundle = latest
  bundle.hot.accept()
  if (!isFirst) return
  filterUpdates(currentBundle)
  fetchUpdatesPastMocks(bundle.hot)
  resumeAfterReloads(() => awaited.size > 0)
}

export function addPage(hot: Hot, id: string, page: Page): void {
  pages.set(id, page)
  hot.dispose(() => pages.delete(id))
  awaited.get(id)?.resolve(page)
  // Compiled at the start, its mended module would have reloaded the app too.
  if (withheld.has(id)) location.reload()
}

function untilUpdated(deadline: number): Promise<void> {
  if (/^(?:idle|abort|fail)$/.test(bundle.hot.status())) return Promise.resolve()
  if (Date.now() > deadline) return Promise.reject(failure('a hot update does not end.'))
  return pause(20).then(() => untilUpdated(deadline))
}

/**
 * The dev server's client may not be connected yet, and an older one fetches no update while a build has errors.
 * It also passes over a build that ends while this code is fetching, so once begun, this goes on to the latest.
 */
function catchUp(id: string, hasBegun = false): Promise<unknown> {
  const from = bundle.hash()
  const reload = (): Promise<void> | undefined => (pages.has(id) && !hasBegun ? undefined : reloadOnce(id))
  function proceed({ hash, hasErrors }: Answer): Promise<unknown> | undefined {
    if (bundle.hot.status() !== 'idle') return reload()
    if (pages.has(id) && (!hasBegun || bundle.hash() === hash)) return undefined
    if (bundle.hash() === hash) {
      if (hasErrors) withheld.add(id)
      throw failure(hasErrors ? 'the build has errors.' : 'no hot update has brought it.')
    }
    if (bundle.hash() !== from) return catchUp(id, hasBegun)
    return bundle.hot.check(true).then((updated) => (updated ? catchUp(id, true) : reload()), reload)
  }
  return askFor(bundle, id).then((answer) => {
    if (!answer.knowsTab) return reload()
    return pause(hasBegun || answer.hasErrors ? 0 : GRACE_MS)
      .then(() => untilUpdated(Date.now() + UPDATE_TIMEOUT_MS))
      .then(() => proceed(answer))
      .catch((error) => {
        if (!hasBegun && !answer.hasErrors && !pages.has(id)) reportLost(bundle, id)
        throw error
      })
  })
}

/** Returns a page, after asking the dev server to compile it if the tab does not have it yet. */
export function pageOf(id: string): Promise<Page> {
  if (pages.has(id)) return Promise.resolve(pages.get(id)!)
  if (!awaited.has(id)) {
    let resolve!: (page: Page) => void
    const arrival = new Promise<Page>((onArrival, reject) => {
      resolve = onArrival
      catchUp(id).catch(reject)
    })
    const end = (): void => void awaited.delete(id)
    arrival.then(end, end)
    awaited.set(id, { arrival, resolve })
  }
  return awaited.get(id)!.arrival
}
