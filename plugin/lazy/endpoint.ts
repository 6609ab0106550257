import type { IncomingMessage, ServerResponse } from 'node:http'
import { publicPathsOf, type DevServerOptions, type Middleware } from '../../host/dev-server'
import { log } from '../../host/log'
import type { Compiler } from '../../host/bundler-types'
import { LAZY_PAGES_ENDPOINT } from '../../lib/codegen/write-lazy-pages'
import { ADDRESSED_TO, ALLOW_ORIGIN, isListed, isSameOrigin, mayReadUpdates, shareUpdates } from './allowed-origins'
import { readVisitRequest, Refusal } from './visit-request'

/** It bounds what a stranger can write to the terminal. */
const MAX_REMARKS = 50

export interface Build {
  hasErrors: boolean
  /** That of the latest build which was emitted. */
  hash: string
}

/** The lazy pages of one compiler. */
export interface Visitable {
  compiler: Compiler
  /** The key by which its bundle names it. */
  app: string
  origins: string[]
  /** Settles when the pages have been listed. */
  listing: Promise<void>
  /** Unset for what is no listed page. */
  fileOf(id: string): string | undefined
  hasBuilt(hash: string): boolean
  /** Settles when a build that has these pages is done. */
  visit(ids: string[]): Promise<Build>
}

function send(response: ServerResponse, status: number, body?: object): void {
  response.statusCode = status
  if (body) response.setHeader('Content-Type', 'application/json')
  response.setHeader('Cache-Control', 'no-store')
  if (status === 405) response.setHeader('Allow', 'POST')
  response.end(JSON.stringify(body))
}

/** The HTTP endpoint at which the browser asks for pages. A plugin has one for all of its compilers. */
export class Endpoint {
  readonly apps = new Set<Visitable>()
  isMounted = false
  private onMount = (): void => {}
  readonly mounting = new Promise<void>((resolve) => (this.onMount = resolve))
  private server?: DevServerOptions
  private readonly remarks = new Set<string>()

  private readonly middleware: Middleware = (request, response, next) => {
    const apps = request.url?.includes(LAZY_PAGES_ENDPOINT) ? this.addressedBy(request) : []
    if (!apps.length) {
      for (const { origins } of this.apps) shareUpdates(request, response, origins)
      return next()
    }
    this.answer(request, response, apps).then(
      (body) => send(response, body ? 200 : 204, body),
      (error) => (error instanceof Refusal ? send(response, error.status, { refusal: error.reason }) : next(error)),
    )
  }

  /**
   * Returns the middleware, and from then on assumes that a server uses it. Pass `server` if a tool keeps the dev
   * server's options outside the webpack config.
   */
  mount(server?: DevServerOptions): Middleware {
    this.isMounted = true
    this.server = server ?? this.server
    this.onMount()
    return this.middleware
  }

  private serverOf({ compiler }: Visitable): DevServerOptions {
    return this.server ?? ((compiler.options.devServer || {}) as DevServerOptions)
  }

  /**
   * Finds the compilers that a request is meant for. There are none if it is for another plugin, or for a server behind
   * a proxy.
   */
  private addressedBy(request: IncomingMessage & { originalUrl?: string }): Visitable[] {
    const urls = [request.url!, request.originalUrl ?? request.url!].map((url) => url.split('?'))
    const key = new URLSearchParams(urls[0][1]).get('app')
    return [...this.apps].filter((app) => {
      const bases = publicPathsOf(app.compiler, this.serverOf(app))
      const isOwn = ([path]: string[]): boolean =>
        key && !bases.length
          ? path.endsWith(LAZY_PAGES_ENDPOINT)
          : (bases.length ? bases : ['/']).some(
              (base) => path.replace(base, '').replace(/^\//, '') === LAZY_PAGES_ENDPOINT,
            )
      return (!key || key === app.app) && urls.some(isOwn)
    })
  }

  private admit(request: IncomingMessage, response: ServerResponse, apps: Visitable[]): Visitable[] {
    // A browser sends a preflight only to another origin.
    if (request.method !== 'OPTIONS' && isSameOrigin(request)) return apps
    const admitting = apps.filter(
      (app) => isListed(request.headers.origin, app.origins) || mayReadUpdates(request, response, this.serverOf(app)),
    )
    const origin = (request.headers.origin ?? '').replace(/[^\w.:/[\]-]/g, '').slice(0, 200)
    if (!admitting.length) {
      const fix = `If it is yours, set lazyCompilation: { origins: ['${origin}'] }, or allow it in the dev server's \`headers\`.`
      if (origin) this.remark(apps[0], `a page of ${origin} asked for a build, and was refused. ${fix}`)
      throw new Refusal(403, "the dev server does not allow this page's origin.")
    }
    response.setHeader(ALLOW_ORIGIN, request.headers.origin!)
    response.setHeader('Access-Control-Allow-Headers', `content-type, ${ADDRESSED_TO}`)
    return admitting
  }

  private async answer(
    request: IncomingMessage,
    response: ServerResponse,
    all: Visitable[],
  ): Promise<object | undefined> {
    const apps = this.admit(request, response, all)
    if (request.method === 'OPTIONS') return undefined
    const { ids, hash, isLost } = await readVisitRequest(request)
    await Promise.all(apps.map(({ listing }) => listing))
    const owner = apps.find((app) => ids.every((id) => app.fileOf(id)))
    // A tab from before a restart has to reload first, and may then ask for another page.
    if (typeof hash === 'string' && !apps.some((app) => app.hasBuilt(hash))) {
      await owner?.visit(ids)
      return { hasErrors: false, knowsTab: false }
    }
    if (!owner) {
      this.remark(
        apps[0],
        'a tab asked for a page that is not listed. Its file has been deleted, or its route removed.',
      )
      throw new Refusal(404, 'the dev server lists no such page.')
    }
    if (!isLost) return { ...(await owner.visit(ids)), knowsTab: true }
    this.remark(owner, `${owner.fileOf(ids[0])} was built, but no hot update brought it to the tab. Reload the tab.`)
    return { hasErrors: false }
  }

  private remark({ compiler }: Visitable, text: string): void {
    if (this.remarks.has(text) || this.remarks.size >= MAX_REMARKS) return
    this.remarks.add(text)
    log(compiler, 'warn', `lazyCompilation: ${text}`)
  }
}
