// Identifies modules. It relies on `_module`, and on an identifier holding the loaders and the request, neither of
// which is documented.
import { withSlashes } from '../lib/paths'
import type { Compilation, HostModule, LoaderContext } from './bundler-types'
import { compilerOf } from './loader-context'
import { probe } from './log'

/** Returns the module that a loader is building. A worker has none. */
function moduleOf(loader: LoaderContext): HostModule | undefined {
  const [module, compiler] = [loader._module, compilerOf(loader)]
  const isThere = typeof module?.identifier === 'function' && !!module.type
  if (compiler)
    probe(
      compiler,
      isThere,
      'loader._module',
      'a file that is built in two layers, or as an asset, may get the wrong code',
    )
  return isThere ? module : undefined
}

/** Returns a key that is unique to the module. The loader's `request` would do, except that two layers share one. */
export function moduleKeyOf(loader: LoaderContext): string {
  return moduleOf(loader)?.identifier() ?? loader.request
}

/** Returns a key that is unique to this loader's run on this module. */
export function runKeyOf(loader: LoaderContext): string {
  return `${loader.loaderIndex} ${moduleKeyOf(loader)}`
}

/** Whether the module is strict ESM and so has no `require`, as an `.mjs` file is. */
export function isStrictModule(loader: LoaderContext): boolean {
  const type = moduleOf(loader)?.type
  return type ? type === 'javascript/esm' : loader.resourcePath.endsWith('.mjs')
}

/** Whether the module is bundled as JavaScript, and not as an asset such as its source text. */
export function isBundledAsCode(loader: LoaderContext): boolean {
  return moduleOf(loader)?.type?.startsWith('javascript/') ?? true
}

/** Returns the files of the modules that a loader has built. With an empty name, it returns those of all modules. */
export function filesBuiltBy(loaderName: string, modules: Iterable<HostModule>): Set<string> {
  const files = new Set<string>()
  for (const module of modules) {
    if (module.resource && (!loaderName || module.identifier().includes(loaderName)))
      files.add(withSlashes(module.resource.split('?')[0]))
  }
  return files
}

/**
 * Returns a function that tells whether a build has a module whose resource ends with `end`. It remembers the module,
 * and searches again only if that is gone.
 */
export function moduleFinder(end: string): (compilation: Compilation, modules: Iterable<HostModule>) => boolean {
  let known: string | undefined
  return (compilation, modules) => {
    if (!known || !compilation.findModule?.(known))
      known = [...modules]
        .map((each) => each.identifier())
        .find((id) => id.split(/[|!]/).some((part) => part.endsWith(end)))
    return !!known
  }
}
