// Keys that look meant for the router or for this package, and that neither reads. A user's own keys get no warning.
import { problems, type Problem } from '../../diagnostics/catalogue'
import type { Job } from '../../scan/job'
import { locateField } from '../../sfc/route-block'
import { PageCode } from '../../define-page/page-code'
import { isNearMiss } from '../../syntax/near-miss'
import { escapeRegExp } from '../../syntax/regexp'
import { isPlainObject } from '../../plain-data'
import { middlewareNames } from './middleware-fields'

type Fields = Record<string, unknown>

const ROUTE_FIELDS = ['path', 'name', 'alias', 'redirect', 'props', 'meta', 'beforeEnter']
/** Guards of the router and of components, which a record does not have. */
const OTHER_GUARDS = /^before(?:Each|Resolve|RouteEnter)$/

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

/** Warns of misspelt or misplaced keys in a route's fields. `file` is `undefined` for the fields of a rule. */
export function warnOfStrayKeys(fields: Fields, file: string | undefined, hasMiddleware: boolean, job: Job): void {
  for (const [key, problem] of strayKeys(fields, hasMiddleware)) job.warn(problem, locateField(file, escapeRegExp(key)))
}
