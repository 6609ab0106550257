import { isDeepStrictEqual } from 'node:util'
import { RuntimeCall } from '../routes/table/runtime-calls'
import { COMPUTED_META } from '../define-page/definition'
import { PageCode, type CodePart } from '../define-page/page-code'
import { inAnyQuotes, literal, quote } from './literal'
import type { Scope } from './scope'

function writePart(part: CodePart, scope: Scope): string {
  if (typeof part === 'string') return part
  const request = (part.request.path ? scope.requestOf(part.request.path) : '') + part.request.rest
  return part.exported ? scope.importLive(request, part.exported) : inAnyQuotes(request)
}

/** The code for a field of a record, which may hold code from `definePage`. */
export function writeValue(value: unknown, field: string, file: string | undefined, scope: Scope): string {
  // Nearly every field is one of these.
  if (typeof value === 'string') return quote(value)
  if (value === true) return 'true'
  const call = (name: string, values: unknown[]): string =>
    `${scope.importRuntime('records', name)}(${values.map((each) => writeValue(each, field, file, scope)).join(', ')})`
  if (field === 'meta' && (value as Record<string, unknown> | null)?.[COMPUTED_META] instanceof PageCode) {
    const { [COMPUTED_META]: computed, ...known } = value as Record<string, unknown>
    // What `extendRoute` has made of a literal key wins over the page's own object.
    const changed = Object.entries((computed as PageCode).literals ?? {})
      .filter(([key, own]) => key !== 'middleware' && key in known && !isDeepStrictEqual(known[key], own))
      .map(([key]) => [key, known[key]])
    return call('mergeMeta', [known, computed, ...(changed.length ? [Object.fromEntries(changed)] : [])])
  }
  return literal(value, field, file, (instance) => {
    if (instance instanceof PageCode) return instance.parts.map((part) => writePart(part, scope)).join('')
    return instance instanceof RuntimeCall ? call(instance.name, instance.values) : undefined
  })
}
