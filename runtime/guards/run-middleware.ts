import { middlewareOf, type LayoutGuards } from './middleware-names.js'
import { access } from '../routers/access.js'
import type { RouterAccess, Verdict } from '../routers/interface.js'
import { stateOf } from '../routers/state.js'
import type { RouteLocation, Router } from '../public-types.js'

type Middleware = (to: RouteLocation, from: RouteLocation, next: (verdict?: unknown) => void) => unknown

function chainFor(names: unknown[], all: Record<string, unknown>): Middleware[] {
  // Each is looked up before any runs.
  return names
    .filter((name, index) => names.indexOf(name) === index)
    .map((name) => {
      const isKnown = typeof name === 'string' && Object.keys(all).indexOf(name) >= 0
      if (isKnown && typeof all[name] === 'function') return all[name] as Middleware
      const fault = isKnown
        ? 'has no function as its default export'
        : `is unknown. Known middleware: ${Object.keys(all).join(', ')}`
      throw new Error(`[vue-registration] The middleware "${String(name)}" ${fault}.`)
    })
}

/** One with a third parameter answers through that, unless it returns an answer first. */
function answerOf(middleware: Middleware, to: RouteLocation, from: RouteLocation): Promise<unknown> {
  return new Promise((resolve, reject) => {
    // A router runs such a callback once the page is there, and only for a component's own guard.
    const next = (verdict?: unknown): void => resolve(typeof verdict === 'function' ? undefined : verdict)
    Promise.resolve(middleware(to, from, next)).then((result) => {
      // A timer's id or a request's result is no answer.
      const isAnswer =
        middleware.length < 3 || typeof result === 'boolean' || typeof result === 'string' || isLocation(result)
      if (isAnswer) resolve(result)
    }, reject)
  })
}

function isLocation(value: unknown): value is { path?: unknown; name?: unknown } {
  return typeof value === 'object' && value !== null && ('path' in value || 'name' in value)
}

function verdictOf(result: unknown, to: RouteLocation, control: RouterAccess): Verdict {
  if (result === undefined || result === null || result === true) return undefined
  if (result instanceof Error) throw result
  if (typeof result !== 'object') return typeof result === 'string' && result ? result : false
  // Router 3 would go on for a location with neither field.
  if (!isLocation(result)) return Object.assign({ path: to.path }, result)
  if (result.name ? control.knowsName(result) : typeof result.path === 'string') return result
  throw new Error(
    `[vue-registration] A middleware gave a location that leads nowhere: its name is ${String(result.name)}, and its path ${String(result.path)}.`,
  )
}

/** Runs the middleware before each of the router's navigations. Gives the function that ends this. */
export function runMiddlewareOn(
  router: Router,
  all: Record<string, unknown>,
  globals: string[],
  layouts?: LayoutGuards,
): () => void {
  const [control, state] = [access(router), stateOf(router)]
  const checked = new WeakMap<RouteLocation, true>()
  let latest: RouteLocation | undefined

  function run(to: RouteLocation, from: RouteLocation): Promise<Verdict> {
    checked.set((latest = to), true)
    function next(chain: Middleware[]): Promise<Verdict> | Verdict {
      if (!chain.length) return undefined
      // A newer navigation has overtaken this one.
      if (latest !== to) return false
      return answerOf(chain[0], to, from).then((result) => verdictOf(result, to, control) ?? next(chain.slice(1)))
    }
    return new Promise((resolve) =>
      resolve(next(chainFor((globals as unknown[]).concat(middlewareOf(to, access(router).configured, layouts)), all))),
    )
  }

  state.stopMiddleware?.()
  const removers = [
    control.guard('beforeEach', run),
    // For a navigation that was past the first guards when this was called.
    control.guard('beforeResolve', (to, from) => (checked.has(to) ? undefined : run(to, from))),
  ]
  // A page that is open already can only be left.
  const current = control.current()
  if (current) void run(current, current).then((verdict) => verdict && control.leaveFor(verdict))
  return (state.stopMiddleware = () => removers.splice(0).forEach((remove) => remove()))
}
