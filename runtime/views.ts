/** The name comes from a server, so nothing inherited counts: `constructor` is no view. */
export function findView<View>(views: Record<string, View>, name: unknown): View {
  if (typeof name === 'string' && Object.prototype.hasOwnProperty.call(views, name)) return views[name]
  throw new Error(
    `[vue-registration] Unknown view ${JSON.stringify(name)}. Known views: ${Object.keys(views).join(', ')}.`,
  )
}

/** The same signs by which the routers tell a function that loads a component from one that is a component. */
export function isLoader(value: unknown): value is () => Promise<{ default?: unknown }> {
  return typeof value === 'function' && !['cid', 'props', 'displayName', '__vccOpts'].some((key) => key in value)
}

export function loadView(view: unknown): Promise<unknown> {
  return isLoader(view) ? Promise.resolve(view()).then((loaded) => loaded.default ?? loaded) : Promise.resolve(view)
}
