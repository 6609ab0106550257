import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Middleware } from '../../host/dev-server'
import { LAZY_PAGES_ENDPOINT } from '../../lib/codegen/lazy-pages'

const MAX_BODY_BYTES = 16 * 1024

/** The lazy pages of one compiler. */
export interface Visitable {
  /** Settles when the pages have been listed. */
  listing: Promise<void>
  lists(id: string): boolean
  /** Settles when a build that has these pages is done. */
  visit(ids: string[]): Promise<{ hasErrors: boolean }>
}

class Refusal {
  constructor(
    readonly status: number,
    readonly reason: string,
  ) {}
}

/** A page cannot forge these headers. A proxy may change `Host`, and then only the browser's own word counts. */
function isSameOrigin({ headers }: IncomingMessage): boolean {
  const site = headers['sec-fetch-site']
  if (site) return site === 'same-origin'
  const hosts = [headers.host, headers[':authority'], headers['x-forwarded-host']]
  return headers.origin === undefined || hosts.includes(headers.origin.replace(/^https?:\/\//, ''))
}

function readBody(request: IncomingMessage & { body?: unknown }): Promise<unknown> {
  const tooLarge = new Refusal(413, 'the request is too large.')
  if (Number(request.headers['content-length']) > MAX_BODY_BYTES) return Promise.reject(tooLarge)
  // A body parser of the user's has come first.
  if (request.readableEnded) return Promise.resolve(request.body)
  return new Promise((resolve, reject) => {
    let text = ''
    request.on('data', (chunk: Buffer) => {
      if (text.length + chunk.length > MAX_BODY_BYTES) reject(tooLarge)
      else text += chunk.toString('latin1')
    })
    request.on('end', () => resolve(text)).on('error', () => resolve(''))
  })
}

function idsIn(body: unknown): string[] {
  try {
    const { ids } = (typeof body === 'string' || Buffer.isBuffer(body) ? JSON.parse(String(body)) : body) as {
      ids: unknown[]
    }
    if (ids.length && ids.every((id) => typeof id === 'string')) return ids
  } catch {
    // Refused below.
  }
  throw new Refusal(400, 'the request holds no list of ids.')
}

async function answer(request: IncomingMessage, compilers: Set<Visitable>): Promise<object> {
  if (request.method !== 'POST') throw new Refusal(405, 'only POST is allowed.')
  if (!isSameOrigin(request))
    throw new Refusal(403, 'only a page of the same origin as the dev server may start a build.')
  // No form can send this type, so a browser that omits the headers above still asks first.
  if (!request.headers['content-type']?.startsWith('application/json'))
    throw new Refusal(415, 'the request is not JSON.')
  const ids = idsIn(await readBody(request))
  await Promise.all([...compilers].map(({ listing }) => listing))
  const owners = [...compilers].filter((compiler) => ids.every((id) => compiler.lists(id)))
  if (!owners.length) throw new Refusal(404, 'the dev server lists no such page.')
  const builds = await Promise.all(owners.map((owner) => owner.visit(ids)))
  return { hasErrors: builds.some(({ hasErrors }) => hasErrors) }
}

function send(response: ServerResponse, status: number, body: object): void {
  response.statusCode = status
  response.setHeader('Content-Type', 'application/json')
  response.setHeader('Cache-Control', 'no-store')
  if (status === 405) response.setHeader('Allow', 'POST')
  response.end(JSON.stringify(body))
}

/** Where the browser asks for pages. One plugin has one, for all of its compilers. */
export class Endpoint {
  readonly compilers = new Set<Visitable>()
  isMounted = false
  private onMount = (): void => {}
  readonly mounting = new Promise<void>((resolve) => (this.onMount = resolve))

  private readonly middleware: Middleware = (request, response, next) => {
    if (!request.url?.split('?')[0].endsWith(`/${LAZY_PAGES_ENDPOINT}`)) return next()
    answer(request, this.compilers).then(
      (body) => send(response, 200, body),
      (error) => (error instanceof Refusal ? send(response, error.status, { refusal: error.reason }) : next(error)),
    )
  }

  /** To ask for the middleware is to promise that a server uses it. */
  mount(): Middleware {
    this.isMounted = true
    this.onMount()
    return this.middleware
  }
}
