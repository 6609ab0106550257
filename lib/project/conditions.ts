import path from 'node:path'
import { isPlainObject, tagOf } from '../plain-data'

/** A webpack rule, or the object form of a condition. */
export type Conditions = Record<string, unknown>

function satisfies(condition: unknown, file: string): boolean {
  if (typeof condition === 'string') return file.startsWith(condition)
  if (typeof condition === 'function') return !!condition(file)
  if (Array.isArray(condition)) return condition.some((choice) => satisfies(choice, file))
  if (tagOf(condition) === 'RegExp') return file.search(condition as RegExp) >= 0
  return isPlainObject(condition) && satisfiesAll(condition, file)
}

function satisfiesAll({ test, include, resource, or, and = [], exclude, not }: Conditions, file: string): boolean {
  return (
    [test, include, resource, or, ...(and as unknown[])].every(
      (condition) => !condition || satisfies(condition, file),
    ) && ![exclude, not].some((condition) => condition && satisfies(condition, file))
  )
}

/** Whether a rule, given with the rules that it is nested in, applies to a file that is imported with no query. */
export function appliesTo(chain: Conditions[], file: string): boolean {
  return chain.every(
    (rule) => satisfiesAll(rule, path.normalize(file)) && (!rule.resourceQuery || satisfies(rule.resourceQuery, '')),
  )
}
