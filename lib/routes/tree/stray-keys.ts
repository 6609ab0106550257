// Keys that look meant for the router or for this package, and that neither reads. A user's own keys get no warning.
import { problems, type Problem } from '../../diagnostics/catalogue'
import type { Job } from '../../scan/job'
import { locateField } from '../../sfc/route-block'
import { PageCode } from '../../sources/page-code'
import { isNearMiss } from '../../syntax/near-miss'
import { escapeRegExp } from '../../syntax/regexp'
import { isPlainObject } from '../../values'

type Fields = Record<string, unknown>

const ROUTE_FIELDS = ['path', 'name', 'alias', 'redirect', 'props', 'meta', 'beforeEnter']
/** Guards of the router and of components, which a record does not have. */
const OTHER_GUARDS = /^before(?:Each|Resolve|RouteEnter)$/

/** Gives `undefined` for a value that is neither a name nor a list of names. */
export function middlewareNames(value: unknown): string[] | undefined {
  const names = value === undefined ? [] : [value].flat()
  return names.every((name) => typeof name === 'string') ? names : undefined
}

/** Counts a `middleware` beside `meta`, where Nuxt has it, as a part of `meta.middleware`. */
export function withMiddlewareInMeta<Given extends Fields>(fields: Given): Given {
  const meta = fields.meta ?? {}
  const beside = middlewareNames(fields.middleware)
  const inside = isPlainObject(meta) && middlewareNames(meta.middleware)
  if (!beside?.length || !inside) return fields
  return { ...fields, meta: { ...meta, middleware: [...new Set([...beside, ...inside])] } }
}

function* nearMisses(given: Fields, known: string[], prefix = ''): Generator<[key: string, Problem]> {
  for (const key of Object.keys(given)) {
    const right = known.includes(key) ? undefined : known.find((each) => isNearMiss(key, each))
    if (right) yield [key, problems.nearMiss(`The key "${prefix}${key}"`, prefix + right)]
  }
}

function* strayKeys(fields: Fields, hasMiddleware: boolean): Generator<[key: string, Problem]> {
  const own = hasMiddleware ? ['middleware'] : []
  const meta = isPlainObject(fields.meta) ? fields.meta : {}
  const isCode = (value: unknown): boolean => typeof value === 'function' || value instanceof PageCode
  yield* nearMisses(fields, [...ROUTE_FIELDS, ...own])
  yield* nearMisses(meta, ['layout', ...own], 'meta.')
  const guard = Object.keys(fields).find((key) => OTHER_GUARDS.test(key))
  if (guard) yield [guard, problems.nearMiss(`The key "${guard}"`, 'beforeEnter')]
  if (fields.layout !== undefined && meta.layout === undefined)
    yield ['layout', problems.nearMiss('A "layout" beside `meta`', 'meta.layout')]
  if (hasMiddleware && fields.middleware && !middlewareNames(fields.middleware))
    yield ['middleware', problems.inlineMiddleware()]
  if (fields.beforeEnter && ![fields.beforeEnter].flat().every(isCode)) yield ['beforeEnter', problems.guardAsData()]
}

/** `file` is unset for the fields of a rule. */
export function warnOfStrayKeys(fields: Fields, file: string | undefined, hasMiddleware: boolean, job: Job): void {
  for (const [key, problem] of strayKeys(fields, hasMiddleware)) job.warn(problem, locateField(file, escapeRegExp(key)))
}
