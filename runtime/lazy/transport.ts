/// <reference lib="dom" />
// Apps replace `XMLHttpRequest` and `fetch` with mocks of their API. With the option off, a visit needs neither.
import type { Hot } from './bundle.js'

type Transport = Pick<typeof window, 'XMLHttpRequest' | 'fetch'>

const isNative = (value: unknown, name: string): boolean =>
  new RegExp(`^\\s*function ${name}\\(\\) \\{\\s*\\[native code\\]`).test(Function.prototype.toString.call(value))

function isReplaced(): boolean {
  const { prototype } = XMLHttpRequest
  const isOwn =
    isNative(XMLHttpRequest, 'XMLHttpRequest') && isNative(prototype.open, 'open') && isNative(prototype.send, 'send')
  return !isOwn || (!!window.fetch && !isNative(window.fetch, 'fetch'))
}

let frame: HTMLIFrameElement | undefined

/**
 * Returns the browser's native `fetch` and `XMLHttpRequest`. If the app has replaced them, as Mock.js does, it takes
 * them from an empty same-origin frame.
 */
export function ownTransport(): Transport {
  if (!isReplaced()) return window
  if (!frame?.contentWindow) {
    frame = document.createElement('iframe')
    frame.style.display = 'none'
    document.documentElement.appendChild(frame)
  }
  try {
    const inner = frame.contentWindow as unknown as Transport
    return inner.XMLHttpRequest ? inner : window
  } catch {
    // A sandboxed page cannot look into its frames.
    return window
  }
}

/**
 * Makes the bundler fetch a hot update's manifest with the native functions too. webpack 4 sends that request at once,
 * and later bundlers in a microtask.
 */
export function fetchUpdatesPastMocks(hot: Hot): void {
  if (typeof document === 'undefined') return
  let restoreFetch: (() => void) | undefined
  hot.addStatusHandler((status) => {
    restoreFetch?.()
    restoreFetch = undefined
    const own = status === 'check' ? ownTransport() : window
    if (own === window) return
    const { XMLHttpRequest: mockRequest, fetch: mockFetch } = window
    window.XMLHttpRequest = own.XMLHttpRequest
    void Promise.resolve().then(() => (window.XMLHttpRequest = mockRequest))
    if (!mockFetch) return
    const either: typeof fetch = (input, init) =>
      typeof input === 'string' && /hot-update\.json/.test(input)
        ? own.fetch(input, init)
        : mockFetch.call(window, input, init)
    window.fetch = Object.assign(either, mockFetch)
    restoreFetch = () => void (window.fetch === either && (window.fetch = mockFetch))
  })
}
