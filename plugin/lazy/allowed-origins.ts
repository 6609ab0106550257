// Decides which origins may ask the dev server to compile a page.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { configuredHeader, type DevServerOptions } from '../../host/dev-server'

export const ALLOW_ORIGIN = 'access-control-allow-origin'
/** The header in which our client names the origin that it is calling. A proxy may have changed `Host` on the way. */
export const ADDRESSED_TO = 'x-addressed-to'

/**
 * Whether a request comes from the dev server's own origin. A page cannot forge `Origin` or `Sec-Fetch-Site`. Over
 * plain HTTP browsers send no `Sec-Fetch-Site`, so `ADDRESSED_TO` decides: another origin could set it only after a
 * preflight, which is refused.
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

/** Whether the dev server's CORS header, set already or configured, lets the request's origin read its files. */
export function mayReadUpdates(request: IncomingMessage, response: ServerResponse, server: DevServerOptions): boolean {
  const configured = configuredHeader(server, ALLOW_ORIGIN, request, response)
  const allowed = response.getHeader(ALLOW_ORIGIN) ?? configured
  return !!request.headers.origin && (allowed === '*' || allowed === request.headers.origin)
}

/**
 * Adds CORS headers so that an allowed origin can load the hot update and the chunk for its page. A `<script>` request
 * has no `Origin`.
 */
export function shareUpdates(request: IncomingMessage, response: ServerResponse, origins: string[]): void {
  const { url = '', headers } = request
  const origin = headers.origin ?? /^[^/]*\/\/[^/]*/.exec(headers.referer ?? '')?.[0]
  if (!isListed(origin, origins)) return
  if (url.includes('.hot-update.')) response.setHeader(ALLOW_ORIGIN, origin!)
  if (/\.(?:m?js|css)(?:\?|$)/.test(url)) response.setHeader('Cross-Origin-Resource-Policy', 'cross-origin')
}
