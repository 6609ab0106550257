import { fullPath } from '../join-paths.js'
import type { RouterAccess } from '../routers/interface.js'
import type { LiveRecord, RouteRecord } from '../public-types.js'

type Editable = RouteRecord & { children?: Editable[] }

function keyOf(name: RouteRecord['name'], path: string): string {
  return `${String(name ?? '')} ${path}`
}

function withAncestors(records: LiveRecord[]): LiveRecord[] {
  const all = new Set<LiveRecord>()
  // Router 3 lists only the first record with a path, and a parent may share its child's.
  for (let record of records as (LiveRecord | undefined)[]) for (; record; record = record.parent) all.add(record)
  return Array.from(all)
}

/**
 * Reads a router's current table as records that it would accept again, including those added later. On Routers 4 and 5
 * this may empty the table, so set it again afterwards.
 */
export function readTable(router: RouterAccess): RouteRecord[] {
  const all = router.records()
  const live = withAncestors(all.filter((record) => !record.aliasOf && !record.matchAs))
  const byKey = new Map<string, LiveRecord[]>()
  for (const record of live) {
    const key = keyOf(record.name, fullPath('', record.path))
    byKey.set(key, [...(byKey.get(key) ?? []), record])
  }
  const copies = new Map<LiveRecord, Editable>()

  /** Routers keep the very `meta` and `children` that they were given, which tells apart records with one path. */
  function liveFormOf(route: RouteRecord, path: string, parent: LiveRecord | undefined): LiveRecord | undefined {
    const isSame = (record: LiveRecord): boolean =>
      !copies.has(record) &&
      (!route.meta || record.meta === route.meta) &&
      record.redirect === route.redirect &&
      (router.remove
        ? route.children
          ? record.children === route.children
          : !record.children?.length
        : record.parent === parent)
    return byKey.get(keyOf(route.name, path))?.find(isSame)
  }

  function copy(routes: readonly RouteRecord[], base: string, parent?: LiveRecord): Editable[] {
    const copied: Editable[] = []
    for (const route of routes) {
      const path = fullPath(base, route.path)
      const record = liveFormOf(route, path, parent)
      // The app has removed it, or replaced it by name.
      if (!record && route.name && router.remove) continue
      const own = { ...route } as Editable
      if (record) copies.set(record, own)
      if (route.children) own.children = copy(route.children, path, record)
      copied.push(own)
    }
    return copied
  }
  const table = copy(router.configured, '')

  function readAdded(record: LiveRecord): void {
    const { path, name, components, redirect, props, beforeEnter, meta, children } = record
    const alias = record.alias ?? all.filter(({ aliasOf }) => aliasOf === record).map((other) => other.path)
    const route: Editable = { path, name, components, redirect, props, beforeEnter, meta, alias }
    copies.set(record, route)
    if (children?.length) route.children = copy(children, path, record)
  }
  // On Routers 4 and 5 a record still holds the children that it came with, so the outermost are read first.
  const depthOf = ({ children = [] }: RouteRecord): number =>
    Math.max(0, ...children.map((child) => depthOf(child) + 1))
  const rest = live.filter((record) => !copies.has(record))
  const added = new Set<LiveRecord>()
  for (const record of [...rest].sort((a, b) => depthOf(b) - depthOf(a))) {
    if (copies.has(record)) continue
    added.add(record)
    readAdded(record)
  }

  const parents = router.parentsOf(rest.filter((record) => added.has(record)))
  function place(record: LiveRecord): void {
    if (!added.delete(record)) return
    const [route, parent] = [copies.get(record)!, parents.get(record)]
    if (!parent) return void table.push(Object.assign(route, { path: route.path || '/' }))
    place(parent)
    // A child follows its parent's aliases only if its path is relative.
    const base = parent.path.replace(/\/$/, '')
    if (`${route.path}/`.startsWith(`${base}/`)) route.path = route.path.slice(base.length + 1)
    ;(copies.get(parent)!.children ??= []).push(route)
  }
  rest.forEach(place)
  return table
}
