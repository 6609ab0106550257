import { findView } from '../views.js'

interface Item {
  path: string
  view?: string | null
  title?: string
  name?: string
  meta?: Record<string, unknown>
}

interface ItemRoute<View> {
  path: string
  name?: string
  component: View
  meta: Record<string, unknown>
}

/** Turns a server's items into route records. Items with no view, such as headings, are skipped. */
export function routesFromItems<View>(items: readonly Item[], views: Record<string, View>): ItemRoute<View>[] {
  return items
    .filter(({ view }) => view)
    .map(({ path, view, title, name, meta }) => ({
      path,
      ...(name ? { name } : {}),
      component: findView(views, view),
      meta: title == null ? { ...meta } : { ...meta, title },
    }))
}
