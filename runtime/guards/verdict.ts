// Turns what a middleware returns into the answer of a navigation guard.
import type { RouterAccess, Verdict } from '../routers/interface.js'
import type { RouteLocation } from '../public-types.js'

type Fields = Record<string, unknown>

/** Those that a location may have, and those of a resolved route, as in `{ ...to, replace: true }`. */
const LOCATION_KEY =
  /^(?:path|name|params|query|hash|replace|force|state|append|fullPath|matched|meta|href|redirectedFrom)$/

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null
const hasOtherKeys = (result: Fields): boolean => !Object.keys(result).every((key) => LOCATION_KEY.test(key))

/** `{ query }`, `{ hash }` or `{ params }` alone, which changes that part of the address that is being visited. */
function isPartial(result: Fields): boolean {
  return !hasOtherKeys(result) && (isObject(result.query) || isObject(result.params) || typeof result.hash === 'string')
}

export function isLocation(value: unknown): value is Fields {
  return isObject(value) && ('path' in value || 'name' in value || isPartial(value))
}

function redirectTo(result: Fields, to: RouteLocation, control: RouterAccess): Verdict {
  if (!('path' in result || 'name' in result)) {
    const { path } = result.params ? control.match({ params: result.params }, to) : to
    const location: Fields = Object.assign({}, result, { path })
    delete location.params
    return location
  }
  const hasPlace = result.name ? control.knowsName(result) : typeof result.path === 'string'
  if (hasPlace && !hasOtherKeys(result)) return result
  // Loaded data may have a `name` or a `path` too. It counts as a location only if it leads to another page.
  const target = hasPlace && control.find(result)
  if (target) return target.fullPath === to.fullPath ? undefined : result
  throw new Error(
    `[vue-registration] A middleware gave a location that leads nowhere: its name is ${String(result.name)}, and its path ${String(result.path)}. If this is data, return nothing instead.`,
  )
}

/** Interprets a middleware's result. Throws if it is an error, or a location that matches no route. */
export function verdictOf(result: unknown, to: RouteLocation, control: RouterAccess): Verdict {
  if (result instanceof Error) throw result
  if (result === false) return false
  if (result && typeof result === 'string') return result
  return isLocation(result) ? redirectTo(result, to, control) : undefined
}
