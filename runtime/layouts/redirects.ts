/** An address as Router 3 reads it below `base`. */
function below(base: string, address: string): string {
  if (!address || address[0] === '/') return address
  if (/^[?#]/.test(address)) return (base || '/') + address
  const parts = base.split('/').filter(Boolean)
  for (const part of address.split('/')) {
    if (part === '..') parts.pop()
    else if (part !== '.') parts.push(part)
  }
  return `/${parts.join('/')}`
}

/**
 * Router 3 starts a relative redirect at the path of the record's parent. For a record that gets another
 * parent, this gives the redirect that still starts at `base`. Later routers do not look at the parent.
 */
export function redirectFrom(base: string, redirect: unknown): unknown {
  if (typeof redirect === 'string') return below(base, redirect)
  if (typeof redirect === 'function') return (...values: unknown[]) => redirectFrom(base, redirect(...values))
  const { path } = (redirect || {}) as { path?: unknown }
  return typeof path === 'string' ? Object.assign({}, redirect, { path: below(base, path) }) : redirect
}
