import { fullPath } from './paths.js'
import type { RouterAccess } from './router-versions.js'
import type { LiveRecord, RouteRecord } from './types.js'

type Editable = RouteRecord & { children?: Editable[] }

function keyOf(name: RouteRecord['name'], path: string): string {
  return `${String(name ?? '')} ${path}`
}

/** The router's table as records that it would accept again: those it was given, and those that the app has added since. */
export function readTable(router: RouterAccess): RouteRecord[] {
  const all = router.records()
  const live = all.filter((record) => !record.aliasOf && !record.matchAs)
  const liveKeys = new Set(live.map((record) => keyOf(record.name, fullPath('', record.path))))
  const known = new Map<string, Editable>()

  function copy(routes: readonly RouteRecord[], parent: string): Editable[] {
    const isPresent = (route: RouteRecord): boolean =>
      !route.name || !router.remove || liveKeys.has(keyOf(route.name, fullPath(parent, route.path)))
    return routes.filter(isPresent).map((route) => {
      const path = fullPath(parent, route.path)
      const copied = { ...route } as Editable
      if (route.children) copied.children = copy(route.children, path)
      known.set(keyOf(route.name, path), copied)
      return copied
    })
  }
  const table = copy(router.configured, '')

  const added = new Map<LiveRecord, Editable>()
  function place(record: LiveRecord): Editable {
    const found = added.get(record) ?? known.get(keyOf(record.name, fullPath('', record.path)))
    if (found) return found
    const { path, name, components, redirect, props, beforeEnter, meta } = record
    const alias = record.alias ?? all.filter(({ aliasOf }) => aliasOf === record).map((other) => other.path)
    const parent = router.parentOf(record)
    // A child follows its parent's aliases only if its path is relative.
    const below = parent && `${path}/`.startsWith(`${parent.path}/`) ? path.slice(parent.path.length + 1) : path || '/'
    const route: Editable = { path: below, name, components, redirect, props, beforeEnter, meta, alias }
    added.set(record, route)
    const siblings = parent ? (place(parent).children ??= []) : table
    siblings.push(route)
    return route
  }
  live.forEach(place)
  return table
}
