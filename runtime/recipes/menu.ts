import { fullPath } from '../join-paths.js'
import type { RouteRecord } from '../public-types.js'

interface MenuItem {
  aggregator?: string
  name: string
  path: string
}

interface MenuEntry {
  name: string
  /** Unset for an aggregator. */
  path?: string
  submenu: MenuItem[]
}

/** Groups the routes' `meta.menu: { aggregator, name }` into a menu, in route order. */
export function buildMenu(routes: readonly RouteRecord[]): MenuEntry[] {
  const menu: MenuEntry[] = []
  function visit(route: RouteRecord, parent: string): void {
    const path = fullPath(parent, route.path)
    const item = (route.meta as { menu?: Omit<MenuItem, 'path'> } | undefined)?.menu
    if (item?.aggregator) {
      let group = menu.find((entry) => !entry.path && entry.name === item.aggregator)
      if (!group) menu.push((group = { name: item.aggregator, submenu: [] }))
      group.submenu.push({ ...item, path })
    } else if (item) menu.push({ ...item, path, submenu: [] })
    route.children?.forEach((child) => visit(child, path))
  }
  routes.forEach((route) => visit(route, ''))
  return menu
}
