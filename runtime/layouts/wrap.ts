import { fullPath } from '../join-paths.js'
import { redirectFrom } from './redirects.js'
import type { RouteRecord } from '../public-types.js'

type Page = RouteRecord & Record<string, unknown>

export interface LayoutSet {
  components: Record<string, unknown>
  defaultLayout: string
  /** The router's major version. */
  router: number
  /** That of the layouts which have some, by their names. */
  middleware?: Record<string, string[]>
}

/** Marks the records that hold a layout. */
export const WRAPPER = /*#__PURE__*/ Symbol.for('vue-registration.layout')

/** Routers read these from each record on its own. */
const MATCHING = ['alias', 'sensitive', 'strict', 'end', 'caseSensitive', 'pathToRegexpOptions']
/** The path ends in a parameter that takes slashes. */
const OPEN_END = /\([^)]*[.^][^)]*\)[*+?]?$|\/\*$/

/** The name of the layout that a record picks, `false` for none, or `undefined` where it does not say. */
export function chosenLayout({ meta, path }: RouteRecord, { components }: LayoutSet): string | false | undefined {
  const { layout } = (meta || {}) as { layout?: unknown }
  if (layout === false || layout === undefined) return layout
  if (layout === null || layout === '') return undefined
  const names = Object.keys(components)
  if (names.indexOf(String(layout)) >= 0) return String(layout)
  throw new Error(
    `[vue-registration] The route ${path} names the unknown layout "${layout}". Known layouts: ${names.join(', ')}.`,
  )
}

export function findLayout({ components }: LayoutSet, name: string): unknown {
  return Object.keys(components).indexOf(name) >= 0 ? components[name] : undefined
}

/** Router 3 reads the page's empty path as a final slash, and its relative redirect from the wrapper. This makes up for it. */
function forRouter3(wrapper: Page, page: Page, base: string): Page[] {
  const { path } = wrapper
  if (page.redirect) page.redirect = redirectFrom(base, page.redirect)
  // A strict record would demand that slash, and a catch-all would take it into its parameter.
  if (OPEN_END.test(path) || (page.pathToRegexpOptions && path[0] === '/')) page.path = fullPath(base, path, true)
  const aliases = ([] as string[]).concat(wrapper.alias || [])
  if (base || aliases.indexOf('*') < 0) return [wrapper]
  // It tries a `*` last only where that is a record's whole path.
  wrapper.alias = aliases.filter((alias) => alias !== '*')
  return [wrapper, { path, alias: '*' }]
}

/** Puts pages inside their layouts. */
export function wrapInLayouts(routes: Page | readonly Page[], layouts: LayoutSet): Page[] {
  const all = Object.keys(layouts.components).map((name) => layouts.components[name])

  function wrapAll(list: readonly Page[], base: string, around: unknown, isTop: boolean): Page[] {
    const wrapped: Page[] = []
    list.forEach((route) => wrap(route, base, around, isTop).forEach((record) => wrapped.push(record)))
    return wrapped
  }

  function wrap(route: Page, base: string, around: unknown, isTop: boolean): Page[] {
    const children = route.children as Page[] | undefined
    const shows = route.component || route.components
    if (WRAPPER in route || (children && all.indexOf(route.component) >= 0)) return [route]

    const chosen = chosenLayout(route, layouts)
    const name = chosen === undefined && isTop ? layouts.defaultLayout : chosen
    const wanted = name ? findLayout(layouts, name) : undefined
    // A wrapper would make a record that shows nothing match, so such a record leaves the layout to its children.
    const passesOn = !shows && chosen === undefined
    const layout = wanted === around || passesOn || (!children && (!shows || route.redirect)) ? undefined : wanted

    const page = Object.assign({}, route)
    if (children) page.children = wrapAll(children, fullPath(base, route.path), layout || around, isTop && passesOn)
    if (!layout) return [page]

    const wrapper: Page = { path: route.path, component: layout, children: [page] }
    const middleware = layouts.middleware?.[name as string]
    if (Array.isArray(middleware) && middleware.length) wrapper.meta = { middleware }
    MATCHING.forEach((field) => field in route && (wrapper[field] = route[field]))
    Object.defineProperty(wrapper, WRAPPER, { value: true })
    delete page.alias
    page.path = ''
    return layouts.router === 3 ? forRouter3(wrapper, page, base) : [wrapper]
  }

  const wrapped = wrapAll(([] as Page[]).concat(routes), '', undefined, true)
  // Router 3 tries `*` last, but no longer once the page is a wrapper's child.
  return wrapped.filter((route) => route.path !== '*').concat(wrapped.filter((route) => route.path === '*'))
}
