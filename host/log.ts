import type { Compiler } from './bundler-types'

/** Vue CLI and Rsbuild silence the host's own log. */
export function log(compiler: Compiler, level: 'info' | 'warn', message: string): void {
  const quieter = level === 'info' ? /none|error|warn/ : /none|error/
  if (quieter.test(compiler.options.infrastructureLogging?.level ?? '')) console[level](`[vue-registration] ${message}`)
  else compiler.getInfrastructureLogger('vue-registration')[level](message)
}

const noticed = new WeakMap<Compiler, Set<string>>()

/** For a field that the host does not document. Where it is missing, the log says once what is done without it. */
export function probe(compiler: Compiler, isThere: unknown, field: string, without: string): boolean {
  if (isThere) return true
  const fields = noticed.get(compiler) ?? new Set()
  if (!fields.has(field)) log(compiler, 'warn', `This version of the bundler has no ${field}, so ${without}.`)
  noticed.set(compiler, fields.add(field))
  return false
}
