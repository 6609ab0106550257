// Recognises the generated records in a router's table, even after the app has copied, wrapped or added them.
import { WRAPPER } from '../layouts/wrap.js'
import type { RouteRecord } from '../public-types.js'

type Routes = readonly RouteRecord[]

/** It is enumerable, so it stays with a record that is copied by spreading. */
const ID = /*#__PURE__*/ Symbol.for('vue-registration.id')
type Marked = RouteRecord & { [ID]?: number }

export function flatten(routes: Routes, all: RouteRecord[] = []): RouteRecord[] {
  routes.forEach((route) => {
    all.push(route)
    flatten(route.children ?? [], all)
  })
  return all
}

/**
 * Marks a generated table before the app gets it. Each record also gets a `meta` object, since a router drops the mark
 * in `addRoute` but keeps that object.
 */
export function markRecords(generated: Routes): void {
  flatten(generated).forEach((route: Marked, index) => {
    route[ID] = index
    route.meta ??= {}
  })
}

/**
 * Returns a function that tells whether a record was generated. `given` is the marked table as the router got it, after
 * `setupLayouts` or any change by the app.
 */
export function recogniser(generated: Routes, given: Routes): (route: RouteRecord) => boolean {
  const originals = flatten(generated) as Marked[]
  const byMeta = new Map(originals.map((route) => [route.meta, route[ID]]))
  const byName = new Map(originals.filter(({ name }) => name).map((route) => [route.name, route]))
  const mainOf = (route: RouteRecord): unknown => route.component ?? route.components?.default

  function idOf(route: Marked): number | undefined {
    // The last resort is for a copy that was made field by field.
    const named = byName.get(route.name)
    return route[ID] ?? byMeta.get(route.meta) ?? (named && mainOf(named) === mainOf(route) ? named[ID] : undefined)
  }

  // The table is read back with paths that are as relative as they can be.
  const endOf = ({ path }: RouteRecord): string => path.replace(/\/$/, '').replace(/.*\//, '')
  const keyOf = (route: RouteRecord): string => `${idOf(route)} ${String(route.name ?? `/${endOf(route)}`)}`
  /** Identifies a record that has lost its mark: by the marked record inside it, or else by its path and redirect. */
  function signatureOf(route: RouteRecord): string {
    if (idOf(route) !== undefined) return keyOf(route)
    const [first] = route.children ?? []
    return `${keyOf(route)} ${first ? `> ${signatureOf(first)}` : `${route.path} ${JSON.stringify(route.redirect)}`}`
  }

  const signatures = new Set(flatten(given).map(signatureOf))
  return (route) =>
    signatures.has(signatureOf(route)) ||
    (WRAPPER in route && (route.children ?? []).some((page) => idOf(page) !== undefined))
}
