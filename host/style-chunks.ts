// Splits the extracted stylesheets of visited pages as the bundler would. Left in each page's chunk, a shared one would
// load again with the second page and override the first page's rules.
import { appliesTo } from '../lib/project/conditions'
import { hostOf } from './identify'
import type { Chunk, ChunkFilter, Compiler } from './bundler-types'

interface StyleModule {
  type?: string
  nameForCondition?(): string
}

export interface CacheGroup {
  chunks?: ChunkFilter
  type?: unknown
  name?: string | boolean | ((module: unknown, chunks: unknown, key: string) => unknown)
  test?: string | RegExp | ((module: StyleModule, chunks: unknown) => boolean)
}

const EXTRACTED = /^css/

/** webpack 4's groups have no `type`. */
function testOnWebpack4({ test }: CacheGroup): CacheGroup['test'] {
  return (module, chunks) => {
    if (!EXTRACTED.test(module.type ?? '')) return false
    return typeof test === 'function' ? test(module, chunks) : appliesTo([{ test }], module.nameForCondition?.() ?? '')
  }
}

/**
 * Returns a copy of a `splitChunks` cache group that takes only stylesheets, unless the group is for something else.
 * `key` is the group's key in `cacheGroups`. A named group may take a page's sheet into a chunk of the entry.
 */
export function groupForStyles(
  compiler: Compiler,
  key: string,
  group: CacheGroup,
  chunks: (chunk: Chunk) => boolean,
): object | undefined {
  if (group.type && !/css/.test(String(group.type))) return undefined
  const isOld = hostOf(compiler) === 'webpack 4'
  const given = group.name === true ? undefined : group.name
  const name = typeof given === 'function' ? (module: unknown, all: unknown) => given(module, all, key) : given
  // On webpack 4, the scripts in a named chunk count towards its size.
  const only = isOld ? { test: testOnWebpack4(group), ...(name && { minSize: 0 }) } : { type: group.type ?? EXTRACTED }
  return { ...group, ...only, chunks, ...(name ? { name } : { name: isOld, filename: undefined }) }
}
