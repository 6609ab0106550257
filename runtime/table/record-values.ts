import type { RouteLocation } from '../public-types.js'

type Meta = Record<string, unknown>

/**
 * Returns a `props` function that passes the parameters as props and converts some to numbers. `integers` maps each of
 * those to whether it repeats.
 */
export function numericProps(integers: Record<string, boolean>): (route: RouteLocation) => object {
  return ({ params }) => {
    const props = Object.assign({}, params)
    Object.keys(integers).forEach((name) => {
      const value = params[name] ?? ''
      // Router 3 gives a repeated parameter as one string.
      const values = (Array.isArray(value) ? value : String(value).split('/')).filter((each) => each !== '').map(Number)
      props[name] = integers[name] ? values : values[0]
    })
    return props
  }
}

/**
 * Merges a page's computed `meta` over the `meta` known at build time. Middleware lists are joined, so no guard is
 * lost.
 */
export function mergeMeta(known: Meta, computed: Meta | undefined, overrides?: Meta): Meta {
  const meta = Object.assign({}, known, computed, overrides)
  if (known.middleware) {
    const names = ([] as unknown[]).concat(known.middleware, computed?.middleware || [])
    meta.middleware = names.filter((name, index) => names.indexOf(name) === index)
  }
  return meta
}
