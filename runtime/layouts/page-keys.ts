// Computes the keys that decide whether two routes share one instance of a kept page.
import type { LiveRecord, RouteLocation } from '../public-types.js'

/** `meta.keepAlive` of a matched record. The innermost record that sets it decides, as for the layout. */
export function keepingAt({ matched }: RouteLocation, depth: number): boolean | 'query' {
  const said = matched.slice(0, depth + 1).map(({ meta }) => (meta as { keepAlive?: unknown } | undefined)?.keepAlive)
  const value = said.filter((each) => each !== undefined).pop()
  return value === 'query' ? value : value === true
}

/**
 * Returns a record's own path with its parameters filled in, so that a parent keeps one instance for all of its
 * children.
 */
export function pathKeyOf({ path }: LiveRecord, { params }: RouteLocation): string {
  const named = (path.match(/:\w+/g) ?? []).map((parameter) => parameter.slice(1))
  // Router 3 has these for a `*` and for a group with no name.
  const unnamed = /[*(]/.test(path) ? Object.keys(params).filter((name) => /^(?:pathMatch|\d+)$/.test(name)) : []
  return JSON.stringify([path, named.concat(unnamed).map((name) => String(params[name] ?? ''))])
}

/** Serializes a route's query, ignoring the order of its entries. */
export function queryKeyOf({ query }: RouteLocation): string {
  const entries: string[] = []
  Object.keys(query).forEach((name) =>
    ([] as unknown[])
      .concat(query[name])
      .forEach(
        (value) => value !== undefined && entries.push(JSON.stringify([name, value === null ? null : String(value)])),
      ),
  )
  return `?${entries.sort().join()}`
}

/** The indexes in `matched` of the records that show something. Routers 4 and 5 pass over a record with no component. */
export function shownDepths({ matched }: RouteLocation): number[] {
  return matched.map((_, depth) => depth).filter((depth) => matched[depth].components)
}

/** The key of the innermost kept page of a route, if it has one. `query` is empty unless the page is kept for each query. */
export function keptKeyOf(route: RouteLocation): { path: string; query: string } | undefined {
  const kept = shownDepths(route).filter((depth) => keepingAt(route, depth))
  if (!kept.length) return undefined
  const depth = kept[kept.length - 1]
  const query = kept.some((each) => keepingAt(route, each) === 'query') ? queryKeyOf(route) : ''
  return { path: `${depth} ${pathKeyOf(route.matched[depth], route)}\n`, query }
}
