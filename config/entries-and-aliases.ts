// Reads a config's entry points and its `resolve` options.
import type { Resolving } from '../lib/app/source/import-resolver'
import type { Config } from './config-files'

/**
 * The requests of each entry point. `entry` may be a request, a list, a description with `import`, an object of those,
 * or a function for any of them.
 */
export async function entriesOf(entry: unknown = './src'): Promise<string[][]> {
  if (typeof entry === 'string') return [[entry]]
  if (typeof entry === 'function') return entriesOf(await entry())
  const { import: described } = (entry ?? {}) as { import?: unknown }
  if (described) return entriesOf(described)
  const parts = (await Promise.all(Object.values(entry ?? {}).map((each) => entriesOf(each)))).flat()
  return Array.isArray(entry) ? [parts.flat()] : parts
}

export function resolvingOf({ resolve: { alias = {}, extensions = [], modules = [] } = {} }: Config): Resolving {
  const pairs = Array.isArray(alias)
    ? alias.map((each) => [each.name + (each.onlyModule ? '$' : ''), each.alias] as const)
    : Object.entries(alias || {})
  return {
    aliases: pairs.map(([name, targets]) => [name, [targets].flat().filter((each): each is string => !!each)]),
    extensions: extensions.filter((each) => each !== '...' && each !== '*'),
    folders: modules.filter((each) => each !== '...' && !/node_modules[\\/]?$/.test(each)),
  }
}
