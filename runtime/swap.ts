import type { RouteRecord } from './types.js'

type Routes = readonly RouteRecord[]

const flatten = (routes: Routes): Routes => routes.flatMap((route) => [route, ...flatten(route.children ?? [])])
const mainOf = (route: RouteRecord): unknown => route.component ?? route.components?.default

/** Recognises the generated records in a table, also after copying, and inside layouts. */
function recogniser(generated: Routes): (route: RouteRecord) => boolean {
  const pages = flatten(generated)
  const names = new Set(pages.map(({ name }) => name))
  const unnamed = new Set(pages.filter(({ name }) => !name).map(mainOf))
  const isGenerated = (route: RouteRecord): boolean => {
    if (route.name) return names.has(route.name)
    if (unnamed.has(mainOf(route))) return true
    const [page, second] = route.children ?? []
    return !!page && !second && (page.path === '' || page.path === route.path) && isGenerated(page)
  }
  return isGenerated
}

/** The table with `next` in place of the generated routes `previous`, and with everything that the app added. */
export function swapGenerated(table: Routes, previous: Routes, next: Routes): Routes {
  const isGenerated = recogniser(previous)
  const addedChildren = new Map(
    flatten(table)
      .filter((route) => route.name && isGenerated(route))
      .map(({ name, children = [] }) => [name, children.filter((child) => !isGenerated(child))]),
  )
  const restore = (route: RouteRecord): RouteRecord => {
    const children = [...(route.children ?? []).map(restore), ...(addedChildren.get(route.name) ?? [])]
    return children.length ? { ...route, children } : route
  }

  // They go where the first of the old ones stood, because order matters to Router 3.
  const pending = next.map(restore)
  const visit = (routes: Routes): Routes =>
    routes.flatMap((route) => {
      if (isGenerated(route)) return pending.splice(0)
      return route.children ? { ...route, children: visit(route.children) } : route
    })
  const swapped = visit(table)
  return [...pending, ...swapped]
}
