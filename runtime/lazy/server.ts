/// <reference lib="dom" />
import { failure, type Bundle } from './bundle.js'
import { ownTransport } from './transport.js'

export interface Answer {
  hasErrors: boolean
  /** That of the latest build which has a hot update. */
  hash: string
  /** Whether the tab's bundle comes from this run of the server. If not, no hot update leads on from it. */
  knowsTab: boolean
}

const BUILD_TIMEOUT_MS = 300_000

let batch: { ids: string[]; answer: Promise<Answer> } | undefined

/** It uses no `fetch`, which old browsers lack. */
function post(bundle: Bundle, body: object): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const link = document.createElement('a')
    link.href = bundle.publicPath() + bundle.endpoint
    const request = new (ownTransport().XMLHttpRequest)()
    request.open('POST', link.href)
    request.setRequestHeader('Content-Type', 'application/json')
    request.setRequestHeader('X-Addressed-To', `${link.protocol}//${link.host}`)
    request.responseType = 'text'
    request.timeout = BUILD_TIMEOUT_MS
    request.ontimeout = () => reject(failure('its build took too long.'))
    request.onerror = () => reject(failure("the dev server cannot be reached, or does not allow this page's origin."))
    request.onload = () => {
      const isOurs = /^\{"(?:hasErrors|refusal)":/.test(request.responseText)
      const answer = isOurs
        ? JSON.parse(request.responseText)
        : { refusal: `${link.href} did not reach the plugin's middleware.` }
      if (answer.refusal) reject(failure(answer.refusal))
      else resolve(answer)
    }
    request.send(JSON.stringify(body))
  })
}

/**
 * Asks the dev server to compile a page, and resolves when it is built. Pages asked for together, such as a parent and
 * its child, share one request.
 */
export function askFor(bundle: Bundle, id: string): Promise<Answer> {
  if (!batch) {
    const ids: string[] = []
    const send = (): Promise<Answer> => ((batch = undefined), post(bundle, { ids, hash: bundle.hash() }))
    batch = { ids, answer: Promise.resolve().then(send) }
  }
  if (batch.ids.indexOf(id) < 0) batch.ids.push(id)
  return batch.answer
}

/** Tells the dev server to log that a page was built but never reached this tab. */
export function reportLost(bundle: Bundle, id: string): void {
  post(bundle, { ids: [id], isLost: true }).catch(() => {})
}
