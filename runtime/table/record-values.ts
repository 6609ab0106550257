import type { RouteLocation } from '../public-types.js'

type Meta = Record<string, unknown>

/** Props from the parameters, with some as numbers. `integers` tells for each of those whether it repeats. */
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

/** A `meta` that a page computes, over the one that the build knows. Middleware adds up, so no guard is dropped. */
export function mergeMeta(known: Meta, computed: Meta | undefined): Meta {
  const meta = Object.assign({}, known, computed)
  if (known.middleware) {
    const names = ([] as unknown[]).concat(known.middleware, computed?.middleware || [])
    meta.middleware = names.filter((name, index) => names.indexOf(name) === index)
  }
  return meta
}
