import { chosenLayout, findLayout, type LayoutSet } from './wrap.js'
import { access } from '../routers/access.js'
import type { RouteLocation, Router } from '../public-types.js'
import { isLoader, loadView } from '../views.js'

export interface LayoutPicker {
  /** The component to show around the route's page, if any. It stays the same for as long as the layout does. */
  componentFor(route: RouteLocation): unknown
  /** Has each navigation wait for its layout. Gives the function that ends this. */
  preloadFor(router: Router): () => void
}

/** Returns the `meta.layoutProps` of the innermost matched record that has any. */
export function layoutPropsOf({ matched }: RouteLocation): object | undefined {
  const given = matched.map(({ meta }) => (meta as { layoutProps?: unknown } | undefined)?.layoutProps)
  return given.filter((each): each is object => typeof each === 'object' && !!each).pop()
}

/**
 * Creates the function that picks the layout for one `LayoutView`. `lazily` wraps a loader as an async component, for a
 * layout that is needed before it has loaded.
 */
export function createLayoutPicker(
  layouts: LayoutSet,
  lazily: (load: () => Promise<unknown>) => unknown,
): LayoutPicker {
  const ready = new Map<unknown, unknown>()

  function layoutOf({ matched }: RouteLocation): unknown {
    const chosen = matched.map((record) => chosenLayout(record, layouts)).filter((name) => name !== undefined)
    const name = chosen.length ? chosen[chosen.length - 1] : matched.length > 0 && layouts.defaultLayout
    return name ? findLayout(layouts, name) : undefined
  }

  return {
    componentFor(route) {
      const layout = layoutOf(route)
      if (!isLoader(layout)) return layout
      if (!ready.has(layout))
        ready.set(
          layout,
          lazily(() => loadView(layout)),
        )
      return ready.get(layout)
    },
    preloadFor: (router) =>
      access(router).guard('beforeResolve', (to) =>
        Promise.resolve(to)
          .then(layoutOf)
          .then((layout) => {
            if (!isLoader(layout) || ready.has(layout)) return undefined
            return loadView(layout).then((component) => void (ready.has(layout) || ready.set(layout, component)))
          }),
      ),
  }
}
