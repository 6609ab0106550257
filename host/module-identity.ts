// A module's identifier holds its loaders and its request. No host documents that, nor `_module`.
import { withSlashes } from '../lib/paths'
import type { Compilation, HostModule, LoaderContext } from './bundler-types'

/** Tells one module from another. A loader's own request does that too, but for layers. */
export function moduleKeyOf({ _module, request }: LoaderContext): string {
  return _module?.identifier?.() ?? request
}

/** Tells one loader's run on one module from all others. */
export function runKeyOf(loader: LoaderContext): string {
  return `${loader.loaderIndex} ${moduleKeyOf(loader)}`
}

/** As in an `.mjs` file, which has no `require`. */
export function isStrictModule({ _module, resourcePath }: LoaderContext): boolean {
  return _module?.type ? _module.type === 'javascript/esm' : resourcePath.endsWith('.mjs')
}

/** A script may also be bundled as an asset, such as its text. */
export function isBundledAsCode({ _module }: LoaderContext): boolean {
  return _module?.type?.startsWith('javascript/') ?? true
}

/** With an empty name, the files of all modules. */
export function filesBuiltBy(loaderName: string, modules: Iterable<HostModule>): Set<string> {
  const files = new Set<string>()
  for (const module of modules) {
    if (module.resource && (!loaderName || module.identifier().includes(loaderName)))
      files.add(withSlashes(module.resource.split('?')[0]))
  }
  return files
}

/** Gives a test for whether a build has the module whose resource ends so. It searches only when it has lost the module. */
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
