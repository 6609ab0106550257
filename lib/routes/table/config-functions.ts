import { problems } from '../../diagnostics/catalogue'
import type { Route } from '../../options/public-options'
import type { Job } from '../../scan/job'
import type { SourceFile } from '../../scan/scan'
import { readFunction } from '../../syntax/functions'
import { isPlainObject } from '../../plain-data'
import type { Address } from './addresses'
import { RuntimeCall } from './runtime-calls'

/**
 * Warns, once for each name, where a function from the config uses an outer variable. It is not an error, since the app
 * or `DefinePlugin` may provide a global.
 */
export function warnOfConfigVariables(
  addresses: Address[],
  fileOf: (route: Route) => SourceFile | undefined,
  job: Job,
): void {
  const seen = new Set<unknown>()
  function visit(value: unknown, where: string, route: Route): void {
    if (value instanceof RuntimeCall) for (const each of value.values) visit(each, where, route)
    else if (typeof value === 'function') {
      for (const name of readFunction(value)?.strangers ?? []) {
        if (!seen.has(name)) job.warn(problems.configVariable(where, name), { file: fileOf(route)?.path })
        seen.add(name)
      }
    } else if ((Array.isArray(value) || isPlainObject(value)) && !seen.has(value)) {
      seen.add(value)
      for (const [key, child] of Object.entries(value)) visit(child, `${where}.${key}`, route)
    }
  }
  for (const { route } of addresses) {
    for (const field in route) if (field !== 'children') visit(route[field], field, route)
  }
}
