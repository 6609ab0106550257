import type { RouteRecord } from '../public-types.js'

type Method = ((...values: unknown[]) => unknown) & { unmapped?: Method }

/** Has `addRoute`, and Router 3's `addRoutes`, pass their routes through `map`. Gives the function that ends this. */
export function mapAddedRoutes(router: object, map: (route: RouteRecord) => RouteRecord): () => void {
  const methods = router as Record<string, Method | undefined>
  let isOn = true
  const mapped = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(mapped) : typeof value === 'object' && value ? map(value as RouteRecord) : value
  ;['addRoute', 'addRoutes'].forEach((name) => {
    const method = methods[name]
    if (!method) return
    const add: Method = (...values) => method.apply(router, isOn ? values.map(mapped) : values)
    methods[name] = Object.assign(add, { unmapped: method.unmapped ?? method })
  })
  return () => void (isOn = false)
}

/** Adds a route past `mapAddedRoutes`. It is for setting a whole table, whose records must stay the same objects. */
export function addUnmapped(router: { addRoute(route: RouteRecord): unknown }, route: RouteRecord): void {
  const add = router.addRoute as Method
  ;(add.unmapped ?? add).call(router, route)
}
