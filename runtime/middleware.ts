import { access, type Verdict } from './router-versions.js'
import { stateOf } from './state.js'
import type { RouteLocation, Router } from './types.js'

type Middleware = (to: RouteLocation, from: RouteLocation) => unknown

function chainFor({ matched }: RouteLocation, all: Record<string, unknown>, globals: string[]): Middleware[] {
  const own = matched.map(({ meta }) => (meta as { middleware?: unknown } | undefined)?.middleware ?? [])
  const names = (globals as unknown[]).concat(...own)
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

function verdictOf(result: unknown, to: RouteLocation): Verdict {
  if (result === undefined || result === null || result === true) return undefined
  if (result instanceof Error) throw result
  if (typeof result !== 'object') return typeof result === 'string' && result ? result : false
  // Router 3 would go on for a location with neither field.
  return 'path' in result || 'name' in result ? result : Object.assign({ path: to.path }, result)
}

/** Runs the middleware before each of the router's navigations. Gives the function that ends this. */
export function runMiddlewareOn(router: Router, all: Record<string, unknown>, globals: string[]): () => void {
  const [control, state] = [access(router), stateOf(router)]
  const checked = new WeakMap<RouteLocation, true>()
  let latest: RouteLocation | undefined

  function run(to: RouteLocation, from: RouteLocation): Promise<Verdict> {
    checked.set((latest = to), true)
    function next(chain: Middleware[]): Promise<Verdict> | Verdict {
      if (!chain.length) return undefined
      // A newer navigation has overtaken this one.
      if (latest !== to) return false
      return Promise.resolve(chain[0](to, from)).then((result) => verdictOf(result, to) ?? next(chain.slice(1)))
    }
    return new Promise((resolve) => resolve(next(chainFor(to, all, globals))))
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
