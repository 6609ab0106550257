// Jest 27 changed the arguments of a transformer's methods.
export type Entry = [pattern: string, path: string, config?: unknown]

interface Options {
  config: { rootDir: string; transform: Entry[] }
  configString: string
  instrument: boolean
}

/** One call from Jest, in any of its forms. */
export interface Call extends Options {
  /** The arguments after the source and the file, for another transformer. Jest instruments the result itself. */
  argumentsFor(transformerConfig: unknown): unknown[]
}

/**
 * Reads the arguments of `process` or `getCacheKey`. Before Jest 27, `process` got the config first, and `getCacheKey`
 * got it as text.
 */
export function callOf([first, second]: unknown[]): Call {
  if (!second) {
    const options = first as Options
    return { ...options, argumentsFor: (transformerConfig) => [{ ...options, transformerConfig, instrument: false }] }
  }
  const own = typeof first === 'string' ? { configString: first } : { config: first as Options['config'] }
  return { ...(second as Options), ...own, argumentsFor: () => [first, { ...(second as Options), instrument: false }] }
}
