/** Looks a view up by a name from a server. It ignores inherited properties, so `constructor` is not a view. */
export function findView<View>(views: Record<string, View>, name: unknown): View {
  if (typeof name === 'string' && Object.prototype.hasOwnProperty.call(views, name)) return views[name]
  throw new Error(
    `[vue-registration] Unknown view ${JSON.stringify(name)}. Known views: ${Object.keys(views).join(', ')}.`,
  )
}

/** Whether a function loads a component rather than being one. It uses the same signs as the routers. */
export function isLoader(value: unknown): value is () => Promise<{ default?: unknown }> {
  return typeof value === 'function' && !['cid', 'props', 'displayName', '__vccOpts'].some((key) => key in value)
}

export function loadView(view: unknown): Promise<unknown> {
  return isLoader(view) ? Promise.resolve(view()).then((loaded) => loaded.default ?? loaded) : Promise.resolve(view)
}
