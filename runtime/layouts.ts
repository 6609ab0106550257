import type { RouteRecord } from './types.js'

type Page = RouteRecord & Record<string, unknown>

/** Puts pages inside their layouts. */
export function wrapInLayouts(
  routes: Page | readonly Page[],
  layouts: Record<string, unknown>,
  defaultLayout: string,
): Page[] {
  const WRAPPER = Symbol.for('vue-registration.layout')
  const names = Object.keys(layouts)

  function wrap(route: Page, around: string | undefined, isTop: boolean): Page {
    const children = route.children as Page[] | undefined
    const shows = route.component || route.components
    if (WRAPPER in route || (children && names.some((name) => layouts[name] === route.component))) return route

    const chosen = ((route.meta || {}) as { layout?: string | false }).layout
    if (chosen && !names.includes(chosen)) {
      throw new Error(
        `[vue-registration] The route ${route.path} names the unknown layout "${chosen}". Known layouts: ${names.join(', ')}.`,
      )
    }
    const wanted = chosen || (chosen !== false && isTop && names.includes(defaultLayout) ? defaultLayout : undefined)
    // A wrapper would make a record that shows nothing match, so such a record leaves the layout to its children.
    const passesOn = !shows && chosen === undefined
    const layout = wanted === around || passesOn || (!children && (!shows || route.redirect)) ? undefined : wanted

    const page = { ...route }
    if (children) page.children = children.map((child) => wrap(child, layout || around, isTop && passesOn))
    if (!layout) return page

    const wrapper: Page = { path: route.path, component: layouts[layout], children: [page] }
    // Routers read these from each record on its own.
    for (const field of ['alias', 'sensitive', 'strict', 'end', 'caseSensitive', 'pathToRegexpOptions']) {
      if (field in route) wrapper[field] = route[field]
    }
    delete page.alias
    // Router 3 reads an empty path as a final slash, which a strict record would then demand.
    if (!route.pathToRegexpOptions || route.path[0] !== '/') page.path = ''
    return Object.defineProperty(wrapper, WRAPPER, { value: true })
  }

  const wrapped = ([] as Page[]).concat(routes).map((route) => wrap(route, undefined, true))
  // Router 3 tries `*` last, but no longer once the page is a wrapper's child.
  return wrapped.filter((route) => route.path !== '*').concat(wrapped.filter((route) => route.path === '*'))
}
