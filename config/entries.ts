// Reads a config's entry points.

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
