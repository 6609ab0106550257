/// <reference lib="dom" />
// Loads pages that are no modules of the build until someone visits them. It runs in development alone.

type Loaders = Record<string, () => Promise<{ default?: unknown }>>

interface Hot {
  accept(): void
  invalidate(): void
  status(): string
  check(apply: boolean): Promise<unknown>
}

interface Answer {
  hasErrors?: boolean
  refusal?: string
}

/** How long the dev server's own client gets to fetch an update, before this code does. */
const GRACE_MS = 250
const UPDATE_TIMEOUT_MS = 30_000
const BUILD_TIMEOUT_MS = 300_000

// This module outlives the versions of the generated one that lists the visited pages.
let current: { hot: Hot; loaders: Loaders; endpoint(): string } | undefined
let batch: { ids: string[]; answer: Promise<Answer> } | undefined
let hasFailed = false
const waiting = new Set<() => void>()

function failure(reason: string): Error {
  return new Error(`[vue-registration] The page cannot be loaded: ${reason}`)
}

/** It uses no `fetch`, which apps replace with their own, and old browsers lack. */
function post(ids: string[]): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest()
    request.open('POST', current!.endpoint())
    request.setRequestHeader('Content-Type', 'application/json')
    request.responseType = 'text'
    request.timeout = BUILD_TIMEOUT_MS
    request.ontimeout = () => reject(failure('its build took too long.'))
    request.onerror = () => reject(failure('the dev server cannot be reached, or is of another origin than this page.'))
    request.onload = () => {
      const isOurs = /^\{"(?:hasErrors|refusal)":/.test(request.responseText)
      const answer: Answer = isOurs
        ? JSON.parse(request.responseText)
        : { refusal: `${request.responseURL} did not reach the plugin's middleware.` }
      if (answer.refusal) reject(failure(answer.refusal))
      else resolve(answer)
    }
    request.send(JSON.stringify({ ids }))
  })
}

/** A router asks for a parent, its child and their views at one go, and they share one request. */
function ask(id: string): Promise<Answer> {
  if (!batch) {
    const ids: string[] = []
    batch = { ids, answer: Promise.resolve().then(() => ((batch = undefined), post(ids))) }
  }
  batch.ids.push(id)
  return batch.answer
}

/** Waits for the hot update that brings the page. */
function arrival(id: string): Promise<void> {
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout> | undefined
    function end(error?: Error): void {
      waiting.delete(look)
      clearTimeout(timer)
      if (error) reject(error)
      else resolve()
    }
    function look(): void {
      if (current!.loaders[id]) end()
    }

    // The dev server's client applies no update while a build has errors, and may not be connected yet.
    function fetchUpdate({ hasErrors }: Answer, deadline: number): void {
      if (!waiting.has(look)) return
      if (Date.now() > deadline) return end(failure('no hot update has brought it.'))
      const later = (): void => void (timer = setTimeout(() => fetchUpdate({ hasErrors }, deadline), 20))
      function giveUp(): void {
        if (!waiting.has(look)) return
        end(failure(hasErrors ? 'the build has errors.' : 'the dev server has restarted, so the app reloads.'))
        if (!hasErrors) location.reload()
      }
      const status = current!.hot.status()
      if (status === 'idle') current!.hot.check(true).then((updated) => (updated ? later() : giveUp()), giveUp)
      else if (status === 'abort' || status === 'fail') giveUp()
      else later()
    }

    waiting.add(look)
    ask(id).then((answer) => {
      timer = setTimeout(() => fetchUpdate(answer, Date.now() + UPDATE_TIMEOUT_MS), answer.hasErrors ? 0 : GRACE_MS)
    }, end)
  })
}

function loadPage(id: string): Promise<unknown> {
  return (current!.loaders[id] ? Promise.resolve() : arrival(id))
    .then(() => current!.loaders[id]())
    .then((module) => {
      // A page that does not compile may come as an empty module, which the router would keep for good.
      const page = module.default
      if (typeof page !== 'function' && !Object.keys(page || {}).length)
        throw failure('it does not compile, or exports nothing.')
      return module
    })
    .catch((error) => {
      hasFailed = true
      throw error
    })
}

/** Runs each time the list of visited pages does, and gives the function that route records call. */
export function connectLazyPages(hot: Hot, endpoint: () => string, loaders: Loaders): typeof loadPage {
  const isSameList = !!current && Object.keys(current.loaders).join() === Object.keys(loaders).join()
  current = { hot, endpoint, loaders }
  hot.accept()
  // The list ran again for a page that cannot update itself, such as a script. The change goes on to the route table.
  if (isSameList && !hasFailed) hot.invalidate()
  if (isSameList) hasFailed = false
  waiting.forEach((look) => look())
  return loadPage
}
