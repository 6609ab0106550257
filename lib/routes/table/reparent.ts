// Moves a record below another parent, and keeps what its path, its aliases and its redirect mean.
import { redirectFrom } from '../../../runtime/layouts/redirects'
import type { Route } from '../../options/public-options'
import { PageCode } from '../../define-page/page-code'
import { joinPaths } from '../paths/path-syntax'
import type { Address } from './addresses'
import { RuntimeCall } from './runtime-calls'

export function aliasesOf(route: Route): string[] {
  return route.alias === undefined ? [] : [route.alias].flat().filter((alias) => typeof alias === 'string')
}

/** Lists a record's full paths, its own before its aliases. `bases` are the full paths of its parent. */
export function pathsOf(route: Route, bases: string[]): string[] {
  const own = [route.path, ...aliasesOf(route)]
  return [...new Set(bases.flatMap((base) => own.map((path) => joinPaths(base, path))))]
}

export function allPathsOf({ route, parent }: Address): string[] {
  return pathsOf(route, parent ? allPathsOf(parent) : ['/'])
}

/** Returns a copy of the record with an absolute path and absolute aliases. */
export function withAbsolutePaths(route: Route, bases: string[]): Route {
  const [path, ...alias] = pathsOf(route, bases)
  const { alias: _, ...rest } = route
  return { ...rest, path, ...(alias.length > 0 && { alias }) }
}

/** For Router 3, returns a copy of the record whose relative redirect starts at `base`, whatever its parent is. */
export function withRedirectFrom(route: Route, base: string): Route {
  const { redirect } = route
  if (!redirect || redirect instanceof RuntimeCall) return route
  // Code travels as text, so the generated code has to wrap it.
  const isCode = typeof redirect === 'function' || redirect instanceof PageCode
  return {
    ...route,
    redirect: isCode ? new RuntimeCall('redirectFrom', [base, redirect]) : redirectFrom(base, redirect),
  }
}
