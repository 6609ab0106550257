import type { Compiler } from './bundler-types'

/** Returns the options of the bundler's disk cache, if it has one. Rspack 1 has them among its experiments. */
export function diskCacheOf({ options }: Compiler): { version?: string } | undefined {
  const caches = [options.cache, options.experiments?.cache].flatMap((cache) =>
    typeof cache === 'object' ? cache : [],
  )
  return caches.find(({ type = '' }) => /filesystem|persistent/.test(type))
}

/**
 * Has the bundler start a new disk cache when `version` changes. By itself it notices a new release of a package only
 * by the number in its package.json. Call it before the first compilation.
 */
export function addToCacheVersion(compiler: Compiler, version: string): void {
  const cache = diskCacheOf(compiler)
  if (cache && !cache.version?.endsWith(version)) cache.version = `${cache.version ?? ''}-${version}`
}
