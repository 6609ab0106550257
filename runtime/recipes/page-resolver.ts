import { access, recordShowing } from '../routers/access.js'
import { stateOf } from '../routers/state.js'
import { readTable } from '../table/read.js'
import type { LiveRecord, RouteLocation, RouteRecord, Router } from '../public-types.js'
import { findView, loadView } from '../views.js'

type Choice = string | { page: string; props?: object }
type Answer = Choice | { views: Record<string, Choice> } | null | undefined | false | void

interface PageResolverOptions {
  /** Components, or functions that import them, by name. */
  pages: Record<string, unknown>
  resolve(to: RouteLocation): Answer | Promise<Answer>
  /** The key of the page to show when `resolve` gives nothing. */
  notFound?: string
  /** The addresses to take, as a route's path. The default is `*`. */
  path?: string
}

async function recordFor(base: LiveRecord, to: RouteLocation, options: PageResolverOptions): Promise<LiveRecord> {
  const answer = (await options.resolve(to)) || options.notFound
  const views = !answer ? {} : typeof answer === 'object' && 'views' in answer ? answer.views : { default: answer }
  const shown = await Promise.all(
    Object.entries(views).map(async ([view, choice]) => {
      const { page, props } = typeof choice === 'string' ? { page: choice, props: undefined } : choice
      return { view, component: await loadView(findView(options.pages, page)), props }
    }),
  )
  const byView = (field: 'component' | 'props'): object =>
    Object.fromEntries(shown.map((entry) => [entry.view, entry[field]]))
  return recordShowing(base, byView('component'), byView('props'))
}

/**
 * Lets `resolve` pick the page for every address that no other route takes. Returns a function that undoes it.
 *
 * The table gets one catch-all. Each navigation to it swaps the matched record for one of its own,
 * so an answer can only ever change the navigation that asked for it.
 */
export function addPageResolver(router: Router, options: PageResolverOptions): () => void {
  const control = access(router)
  const { path = '*' } = options
  const route: RouteRecord = {
    path: control.wildcard(path),
    name: `page-resolver:${path}`,
    component: { render: () => null },
  }
  const lastOf = ({ matched }: RouteLocation): LiveRecord | undefined => matched[matched.length - 1]
  const isOurs = (location: RouteLocation): boolean => lastOf(location)?.name === route.name
  let latest: RouteLocation | undefined

  async function show(to: RouteLocation, from: RouteLocation): Promise<void | false | string> {
    // A navigation that began before the resolver was added.
    if (!to.matched.length && isOurs(control.match(to.fullPath))) return to.fullPath
    if (!isOurs(to)) return undefined
    const base = lastOf(to)!
    // Router 3 cannot see that the swapped record is the same page, and would add to the history.
    if (to.fullPath === from.fullPath && lastOf(from)?.aliasOf === base && !control.remove) return false
    try {
      to.matched[to.matched.length - 1] = await recordFor(base, to, options)
    } catch (error) {
      // The user has moved on from an overtaken navigation, and the router drops it by itself.
      if (!latest || latest === to) throw error
    }
    return undefined
  }

  const removeGuards = [control.guard('beforeEach', (to) => void (latest = to)), control.guard('beforeResolve', show)]
  const current = control.current()
  control.add(route)
  const state = stateOf(router)
  state.resolverRoutes.push(route)
  // A failure reaches router.onError.
  if (current && !current.matched.length) control.refresh().catch(() => {})

  return () => {
    if (!removeGuards.length) return
    if (control.obstacle) throw new Error(`[vue-registration] Undoing addPageResolver ${control.obstacle}`)
    for (const removeGuard of removeGuards.splice(0)) removeGuard()
    state.resolverRoutes = state.resolverRoutes.filter((other) => other !== route)
    if (control.remove) control.remove(route.name as string)
    else control.setRoutes(readTable(access(router)).filter(({ name }) => name !== route.name))
  }
}
