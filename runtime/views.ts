/** The name comes from a server, so nothing inherited counts: `constructor` is no view. */
export function findView<View>(views: Record<string, View>, name: unknown): View {
  if (typeof name === 'string' && Object.prototype.hasOwnProperty.call(views, name)) return views[name]
  throw new Error(
    `[vue-registration] Unknown view ${JSON.stringify(name)}. Known views: ${Object.keys(views).join(', ')}.`,
  )
}
