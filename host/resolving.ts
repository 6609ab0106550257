import type { ShortNames } from '../lib/lazy/folder-keys'
import { withSlashes } from '../lib/paths'
import type { Compiler, ResolveOptions } from './bundler-types'

const FOR_IMPORTS = { dependencyType: 'esm' }
const FOR_FOLDERS = { ...FOR_IMPORTS, resolveToContext: true }

/**
 * Resolves as the host does for an `import()`. A loader's own `resolve` would make the result a dependency,
 * and a table of pages would then be built again on each save of one of them.
 */
export function resolveRequest(
  compiler: Compiler,
  kind: 'file' | 'folder',
  directory: string,
  request: string,
): Promise<string | undefined> {
  const { resolverFactory } = compiler
  const resolver =
    kind === 'file' ? resolverFactory.get('normal', FOR_IMPORTS) : resolverFactory.get('context', FOR_FOLDERS)
  return new Promise((resolve) =>
    resolver.resolve({}, directory, request, {}, (error, found) =>
      resolve(error || !found ? undefined : withSlashes(found.replace(/(?:\0|\u200b)#/g, '#'))),
    ),
  )
}

export function shortNamesOf({ options: { resolve } }: Compiler): ShortNames {
  function listOf(key: keyof ResolveOptions & keyof ShortNames, defaults: string[]): string[] {
    const expand = (list: string[] | undefined, base: string[]): string[] =>
      list?.length ? list.flatMap((entry) => (entry === '...' ? base : entry)) : base
    return expand(resolve.byDependency?.esm?.[key], expand(resolve[key], defaults))
  }
  return { extensions: listOf('extensions', ['.js', '.json', '.wasm']), mainFiles: listOf('mainFiles', ['index']) }
}
