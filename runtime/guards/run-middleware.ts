import { middlewareOf, withMiddlewareInMeta, type LayoutGuards } from './middleware-names.js'
import { isLocation, verdictOf } from './verdict.js'
import { access } from '../routers/access.js'
import type { Hook, Verdict } from '../routers/interface.js'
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

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as { then?: unknown } | undefined)?.then === 'function'

/** Runs one middleware. If it declares `next`, this waits for that call, unless the middleware returns a verdict first. */
function resultOf(middleware: Middleware, to: RouteLocation, from: RouteLocation): unknown {
  let settle: ((result: unknown) => void) | undefined
  let early: { result: unknown } | undefined
  const next = (result?: unknown): void => void (settle ? settle(result) : (early ??= { result }))
  const returned = middleware(to, from, next)
  // On Router 3, a navigation whose guards answer at once ends at once.
  if (!isThenable(returned) && (early || middleware.length < 3)) return early ? early.result : returned
  return new Promise((resolve, reject) => {
    settle = resolve
    if (early) resolve(early.result)
    Promise.resolve(returned).then((result) => {
      // A timer's id or a request's result is no verdict.
      if (middleware.length < 3 || typeof result === 'boolean' || typeof result === 'string' || isLocation(result))
        resolve(result)
    }, reject)
  })
}

/** Installs the middleware as navigation guards. Returns a function that removes them. */
export function runMiddlewareOn(
  router: Router,
  all: Record<string, unknown>,
  globals: string[],
  layouts?: LayoutGuards,
): () => void {
  const [control, state] = [access(router), stateOf(router)]
  /** For each navigation: its middleware, and the kind of guard that runs them. */
  const chains = new WeakMap<RouteLocation, { hook: Hook; steps: Middleware[] }>()
  let hasNavigated = false

  const stepsFor = (to: RouteLocation): Middleware[] =>
    chainFor((globals as unknown[]).concat(middlewareOf(to, access(router).configured, layouts)), all)

  function run(middleware: Middleware, to: RouteLocation, from: RouteLocation): Verdict | Promise<Verdict> {
    const result = resultOf(middleware, to, from)
    return isThenable(result)
      ? Promise.resolve(result).then((value) => verdictOf(value, to, control))
      : verdictOf(result, to, control)
  }

  /** Each step of a chain is a guard of its own, so the router cancels it and gives it the app's context as it does for any other. */
  const guardStep = (hook: Hook, step: number): (() => void) =>
    control.guard(hook, (to, from) => {
      hasNavigated = true
      if (!chains.has(to)) chains.set(to, { hook, steps: stepsFor(to) })
      const chain = chains.get(to)!
      return chain.hook === hook && chain.steps[step] ? run(chain.steps[step], to, from) : undefined
    })

  /** Runs the middleware for a page that is already open, which can only redirect away from it. */
  function guardOpenPage(route: RouteLocation, steps: Middleware[]): unknown {
    if (!steps.length || hasNavigated) return undefined
    return Promise.resolve(run(steps[0], route, route)).then((verdict) => {
      if (verdict === undefined) return guardOpenPage(route, steps.slice(1))
      return verdict && control.current() === route && control.leaveFor(verdict)
    })
  }

  state.stopMiddleware?.()
  const removers = [control.mapAddedRoutes(withMiddlewareInMeta)]
  // A chain has each middleware once. The second kind is for a navigation that was past the first guards when this was called.
  for (const hook of ['beforeEach', 'beforeResolve'] as const)
    for (let step = 0; step < Math.max(Object.keys(all).length, 1); step++) removers.push(guardStep(hook, step))
  const current = control.current()
  if (current) void new Promise((resolve) => resolve(guardOpenPage(current, stepsFor(current))))
  return (state.stopMiddleware = () => removers.splice(0).forEach((remove) => remove()))
}
