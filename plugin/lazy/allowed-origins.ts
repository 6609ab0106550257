// Who may start a build.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { configuredHeader, type DevServerOptions } from '../../host/dev-server'

export const ALLOW_ORIGIN = 'access-control-allow-origin'
/** The origin that the page sent its request to. A proxy may have changed `Host` since. */
export const ADDRESSED_TO = 'x-addressed-to'

/**
 * A page cannot forge `Origin` or `Sec-Fetch-Site`. Where a browser sends no such `Site`, as over plain HTTP, the last
 * header counts: a page of another origin can set it only after a preflight, and that is refused.
 */
export function isSameOrigin({ headers }: IncomingMessage): boolean {
  const { origin, 'sec-fetch-site': site } = headers
  if (site) return site === 'same-origin'
  if (origin === undefined) return true
  const hosts = [headers.host, headers[':authority'], headers['x-forwarded-host']]
  const withoutDefaultPort = String(headers[ADDRESSED_TO]).replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2')
  return hosts.includes(origin.replace(/^https?:\/\//, '')) || origin === withoutDefaultPort
}

export function isListed(origin: string | undefined, origins: string[]): boolean {
  return origins.some((listed) => listed.replace(/\/$/, '').toLowerCase() === origin)
}

/** Whether the dev server lets the page read its files: by a header that it has set already, or is going to. */
export function mayReadUpdates(request: IncomingMessage, response: ServerResponse, server: DevServerOptions): boolean {
  const configured = configuredHeader(server, ALLOW_ORIGIN, request, response)
  const allowed = response.getHeader(ALLOW_ORIGIN) ?? configured
  return !!request.headers.origin && (allowed === '*' || allowed === request.headers.origin)
}

/** A listed origin also has to get the hot update and the chunk that bring its page. A script's request names no origin. */
export function shareUpdates(request: IncomingMessage, response: ServerResponse, origins: string[]): void {
  const { url = '', headers } = request
  const origin = headers.origin ?? /^[^/]*\/\/[^/]*/.exec(headers.referer ?? '')?.[0]
  if (!isListed(origin, origins)) return
  if (url.includes('.hot-update.')) response.setHeader(ALLOW_ORIGIN, origin!)
  if (/\.(?:m?js|css)(?:\?|$)/.test(url)) response.setHeader('Cross-Origin-Resource-Policy', 'cross-origin')
}
