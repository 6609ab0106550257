import { problems } from '../../diagnostics/catalogue'
import { Diagnostic } from '../../diagnostics/diagnostic'
import type { Job } from '../../scan/job'
import type { Settings } from '../../options/normalize'
import type { Route } from '../../options/types'
import type { SourceFile } from '../../scan/scan'
import { locateField, routeBlockExtractor, type BlockFields } from '../../sfc/route-block'
import { isPlainObject } from '../../values'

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
  expect('meta', isPlainObject(fields.meta), 'an object')
  expect('components', isPlainObject(fields.components), 'an object')
  expect('children', Array.isArray(fields.children) && fields.children.every(isRoute), 'a list of routes')
}

export function isRoute(value: unknown): value is Route {
  return isPlainObject(value) && typeof value.path === 'string'
}

/** Gives `null` where there is no block, and `undefined` where the file is gone. */
export function readBlock(file: SourceFile, settings: Settings, job: Job): BlockFields | null | undefined {
  return file.path.endsWith('.vue')
    ? job.disk.read(file.path, routeBlockExtractor(settings.routeBlockLang, settings.versions.vue))
    : null
}

/** The fields that the user sets for a page: its block's, over those of its rule. */
export function overridesOf(
  file: SourceFile,
  block: BlockFields | null,
  { rules }: Settings,
): Partial<Route> | undefined {
  if (!block && !rules.length) return undefined
  const rule = rules.find(({ test }) => test?.test(file.path) ?? true)
  if (!rule && !block) return undefined
  let overrides: Partial<Route> = {}
  for (const fields of [rule?.meta && { meta: rule.meta }, rule?.route, block]) {
    if (!fields) continue
    const reserved = RESERVED_FIELDS.find((field) => field in fields)
    if (reserved) throw new Diagnostic(problems.reservedField(reserved), locateField(file.path, reserved))
    checkFields(fields, file.path)
    const meta = fields.meta ? { ...overrides.meta, ...fields.meta } : overrides.meta
    overrides = { ...overrides, ...fields, ...(meta && { meta }) }
  }
  return overrides
}
