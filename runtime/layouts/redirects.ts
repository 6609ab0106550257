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
 * Returns a redirect that still starts at `base` after its record has moved to another parent. Only Router 3 needs
 * this, as it resolves a relative redirect against the parent's path.
 */
export function redirectFrom(base: string, redirect: unknown): unknown {
  if (typeof redirect === 'string') return below(base, redirect)
  if (typeof redirect === 'function') return (...values: unknown[]) => redirectFrom(base, redirect(...values))
  const { path } = (redirect || {}) as { path?: unknown }
  return typeof path === 'string' ? Object.assign({}, redirect, { path: below(base, path) }) : redirect
}
