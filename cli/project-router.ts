import { createRequire } from 'node:module'
import path from 'node:path'
import { lastOf } from '../lib/built-ins'
import type { MatcherFactory } from '../lib/check/address-book'
import { problems } from '../lib/diagnostics/catalogue'
import { Diagnostic } from '../lib/diagnostics/diagnostic'
import type { ShownRoute } from './route-model'

export interface Resolved {
  fullPath: string
  name?: string | null
  params: Record<string, unknown>
  query: object
  hash: string
  matched: ShownRoute[]
}

interface RouterModule {
  new (options: object): { resolve(to: string): { route: Resolved } }
  createRouter?(options: object): { resolve(to: unknown, from?: Resolved): Resolved; addRoute(route: object): void }
  createMemoryHistory(): unknown
}

const MAX_REDIRECTS = 20

function loadRouter(context: string): RouterModule {
  // Its development build would remark on every address that matches nothing.
  process.env.NODE_ENV = 'production'
  try {
    return createRequire(path.join(context, 'package.json'))('vue-router') as RouterModule
  } catch {
    throw new Diagnostic(problems.noRouter())
  }
}

/** Returns a function that builds a one-record router, with which `check` tests whether a path matches an address. */
export function matcherFactory(context: string): MatcherFactory {
  let module: RouterModule | undefined
  return (record) => {
    module ??= loadRouter(context)
    const routes = [{ ...record, component: {} }]
    try {
      const router = module.createRouter?.({ history: module.createMemoryHistory(), routes })
      const older = router ? undefined : new module({ mode: 'abstract', routes })
      return (address) => (router?.resolve(address) ?? older!.resolve(address).route).matched.length > 0
    } catch {
      // An object that only looks like a record may have any path.
      return () => false
    }
  }
}

/** A redirect keeps the query and the hash unless it has its own, and by name also the parameters. */
function targetOf(redirect: unknown, { query, hash, params }: Resolved): unknown {
  if (typeof redirect === 'string') return /[?#]/.test(redirect) ? redirect : { path: redirect, query, hash }
  return { query, hash, ...(!('path' in (redirect as object)) && { params }), ...(redirect as object) }
}

/** Resolves an address with the project's own vue-router, redirects included. Guards do not run. */
export function resolveAddress(
  address: string,
  routes: ShownRoute[],
  context: string,
  redirects = MAX_REDIRECTS,
): Resolved {
  const module = loadRouter(context)
  if (!module.createRouter) return new module({ mode: 'abstract', routes }).resolve(address).route

  const router = module.createRouter({ history: module.createMemoryHistory(), routes: [] })
  for (const route of routes) {
    try {
      router.addRoute(route)
    } catch {
      // A hand-written path may be one that the router refuses.
    }
  }
  let route = router.resolve(address)
  // Unlike Router 3, these follow redirects only while they navigate.
  for (let count = 0; count < redirects; count++) {
    const redirect = lastOf(route.matched)?.redirect
    if (!redirect) break
    route = router.resolve(targetOf(typeof redirect === 'function' ? redirect(route) : redirect, route), route)
  }
  return route
}
