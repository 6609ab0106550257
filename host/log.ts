import type { Compiler } from './bundler-types'

/** Writes to the bundler's log, or to the console where Vue CLI or Rsbuild has silenced that log. */
export function log(compiler: Compiler | undefined, level: 'info' | 'warn', message: string): void {
  const quieter = level === 'info' ? /none|error|warn/ : /none|error/
  if (!compiler || quieter.test(compiler.options.infrastructureLogging?.level ?? ''))
    console[level](`[vue-registration] ${message}`)
  else compiler.getInfrastructureLogger('vue-registration')[level](message)
}

/** By compiler. Those with no compiler in sight share `console`. */
const noticed = new WeakMap<object, Set<string>>()

/**
 * Checks that an undocumented field of the bundler exists. If it does not, logs one warning that names the field and
 * the consequence.
 */
export function probe(compiler: Compiler | undefined, isThere: unknown, field: string, without: string): boolean {
  if (isThere) return true
  const fields = noticed.get(compiler ?? console) ?? new Set()
  if (!fields.has(field)) log(compiler, 'warn', `This version of the bundler has no ${field}, so ${without}.`)
  noticed.set(compiler ?? console, fields.add(field))
  return false
}
