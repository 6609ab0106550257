// Resolves the app's requests as the bundler does, without looking into packages.
import fs from 'node:fs'
import type { ResolveOptions, Resolver } from 'enhanced-resolve'
import type { Resolve } from '../lib/app/source/app-modules'
import { childPath, withSlashes } from '../lib/paths'
import type { Config } from './config-files'

const EXTENSIONS = ['.js', '.ts', '.vue', '.jsx', '.tsx', '.mjs', '.cjs', '.mts', '.cts']
/** TypeScript has its files imported under the names that they will get. */
const COMPILED = { '.js': ['.js', '.ts', '.tsx'], '.jsx': ['.jsx', '.tsx'], '.mjs': ['.mjs', '.mts'] }

const listed = (items: string[] = []): string[] => items.filter((each) => !/^(?:\.\.\.|\*|)$/.test(each))

/** The resolver throws for a request that leads nowhere, and so may a plugin that was written for another version. */
function unlessRefused<Result>(run: () => Result): Result | undefined {
  try {
    return run()
  } catch {
    return undefined
  }
}

/** The options to try, in order. Tools such as Rsbuild and Babel may resolve what the config does not mention. */
function optionsOf({ resolve = {} }: Config, context: string): Partial<ResolveOptions>[] {
  const { alias, fallback, plugins, preferRelative, tsConfig, tsconfig = tsConfig } = resolve
  const shared = {
    extensions: [...listed(resolve.extensions), ...EXTENSIONS],
    extensionAlias: { ...COMPILED, ...resolve.extensionAlias },
    mainFiles: [...listed(resolve.mainFiles), 'index'],
    modules: listed(resolve.modules).filter((each) => !/node_modules[\\/]?$/.test(each)),
    conditionNames: [...listed(resolve.conditionNames), 'import', 'require', 'browser', 'webpack'],
  }
  const own = { ...shared, alias: alias || undefined, fallback, preferRelative }
  const usual = ['@', '~', '@@', '~~', 'src'].map((name) => ({ name, alias: [childPath(context, 'src'), context] }))
  const configs = ['tsconfig.json', 'jsconfig.json'].map((name) => childPath(context, name)).filter(fs.existsSync)
  return [
    ...(plugins?.length || tsconfig ? [{ ...own, plugins: plugins?.filter((each) => each !== '...'), tsconfig }] : []),
    own,
    ...configs.map((configFile) => ({ ...shared, tsconfig: { configFile, references: 'auto' as const } })),
    { ...shared, alias: usual },
  ] as Partial<ResolveOptions>[]
}

export function resolverOf(config: Config, context: string): Resolve {
  let resolvers: Record<'file' | 'folder', Resolver[]> | undefined
  function create(): NonNullable<typeof resolvers> {
    const { CachedInputFileSystem, ResolverFactory } = require('enhanced-resolve') as typeof import('enhanced-resolve')
    const base = {
      fileSystem: new CachedInputFileSystem(fs as never, 60_000),
      useSyncFileSystemCalls: true,
      symlinks: false,
    }
    const all = (resolveToContext: boolean): Resolver[] =>
      optionsOf(config, context).flatMap(
        (options) =>
          unlessRefused(() => ResolverFactory.createResolver({ ...options, ...base, resolveToContext })) ?? [],
      )
    return { file: all(false), folder: all(true) }
  }
  return (request, from, kind) => {
    for (const resolver of (resolvers ??= create())[kind]) {
      const found = unlessRefused(() => resolver.resolveSync({}, from, request))
      if (found) return withSlashes(found.replace(/\0#/g, '#'))
    }
    return undefined
  }
}
