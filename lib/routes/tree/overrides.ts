import { problems } from '../../diagnostics/catalogue'
import { Diagnostic } from '../../diagnostics/diagnostic'
import type { Settings } from '../../options/settings'
import type { Route } from '../../options/public-options'
import type { SourceFile } from '../../scan/scan'
import { locateField } from '../../sfc/route-block'
import { isPlainObject } from '../../plain-data'
import type { FolderSettings } from './folder-settings'
import { middlewareNames, withMiddlewareInMeta } from './middleware-fields'
import type { PageFields } from './page-fields'

/** A string in one of these would become an import, and data must stay data. */
const RESERVED_FIELDS = ['component', 'components', 'children']

/** Checks the fields that later steps rely on. */
export function checkFields(fields: Record<string, unknown>, file: string | undefined): void {
  const expect = (field: string, isValid: boolean, expected: string): void => {
    if (fields[field] === undefined || isValid) return
    throw new Diagnostic(problems.invalidField(field, expected), locateField(file, field))
  }
  expect('path', typeof fields.path === 'string', 'a string')
  expect('name', typeof fields.name === 'string', 'a string')
  expect(
    'alias',
    [fields.alias].flat().every((each) => typeof each === 'string'),
    'a string or a list of strings',
  )
  expect('meta', isPlainObject(fields.meta), 'an object')
  expect('components', isPlainObject(fields.components), 'an object')
  expect('children', Array.isArray(fields.children) && fields.children.every(isRoute), 'a list of routes')
}

export function isRoute(value: unknown): value is Route {
  return isPlainObject(value) && typeof value.path === 'string'
}

/** Merges the fields that the user sets for a page. The page's own win over its folders', and those over its rule's. */
export function overridesOf(
  file: SourceFile,
  { block, definition }: PageFields,
  folders: FolderSettings[],
  { rules, hasMiddleware }: Settings,
): Partial<Route> | undefined {
  const rule = rules.length ? rules.find(({ test }) => test?.test(file.path) ?? true) : undefined
  if (!rule && !block && !definition && !folders.length) return undefined
  const layers = [
    rule?.meta && { meta: rule.meta },
    rule?.route,
    ...folders.map(({ meta }) => ({ meta })),
    block,
    definition,
  ]
  const addsUp = hasMiddleware || folders.some(({ meta }) => meta.middleware !== undefined)
  let overrides: Partial<Route> = {}
  for (const layer of layers as (Partial<Route> | undefined)[]) {
    if (!layer) continue
    const fields = hasMiddleware ? withMiddlewareInMeta(layer) : layer
    const reserved = RESERVED_FIELDS.find((field) => field in fields)
    if (reserved) throw new Diagnostic(problems.reservedField(reserved), locateField(file.path, reserved))
    // `name: false` takes the name away, and routers take an empty one for none.
    const named = (fields.name as unknown) === false || fields.name === '' ? { ...fields, name: undefined } : fields
    checkFields(named, file.path)
    const meta = fields.meta ? { ...overrides.meta, ...fields.meta } : overrides.meta
    if (addsUp && fields.meta) {
      const [outer, own] = [overrides.meta, fields.meta].map((each) => middlewareNames(each?.middleware))
      if (!own)
        throw new Diagnostic(
          problems.invalidField('meta.middleware', 'a name or a list of names'),
          locateField(file.path, 'middleware'),
        )
      if (outer?.length) meta!.middleware = [...new Set([...outer, ...own])]
    }
    overrides = { ...overrides, ...named, ...(meta && { meta }) }
  }
  return overrides
}
