import path from 'node:path'
import { hostOf } from './identify'
import { TAP_NAME, type Compiler, type LoaderContext, type ModuleFactory, type ResolveData } from './bundler-types'

/** A path as part of a request. A zero byte keeps a `#` from starting a fragment, where the host knows fragments. */
export function inRequest(compiler: Compiler, file: string): string {
  return hostOf(compiler) === 'webpack 4' ? file : file.replace(/#/g, '\0#')
}

/**
 * Calls `change` before a request is resolved, or after. `pattern` must match each request or resource that it changes.
 * Rspack then passes over the rest by itself, where a call into JavaScript for each would add a tenth to a build.
 */
function onResolve(
  compiler: Compiler,
  step: keyof ModuleFactory['hooks'],
  pattern: RegExp,
  change: (data: ResolveData) => void,
): void {
  if (compiler.rspack) {
    const isAfter = step === 'afterResolve'
    const changeAtStep = (data: ResolveData): void => void (!!data.createData === isAfter && change(data))
    return new compiler.rspack.NormalModuleReplacementPlugin(pattern, changeAtStep).apply(compiler)
  }
  compiler.hooks.normalModuleFactory.tap(TAP_NAME, ({ hooks }) => {
    hooks[step].tap(TAP_NAME, (data) => void (data && change(data)))
  })
}

/** It comes before aliases, which could not catch `virtual:`, as that reads as a URL scheme. */
export function redirectRequests(compiler: Compiler, pattern: RegExp, redirect: (request: string) => string): void {
  onResolve(compiler, 'beforeResolve', pattern, (data) => {
    if (pattern.test(data.request)) data.request = redirect(data.request)
  })
}

/** For the pitch of a module that `relocateModules` has moved: the loaders that follow go by the extension. */
export function takeForScript(loader: LoaderContext): void {
  loader.resourcePath += '.js'
}

/**
 * Gives resolved modules another place, at which no file need exist if a loader's pitch gives their text.
 * Their own requests start there, and their names and chunks follow from it. `placeOf` gives a path with no
 * extension, which keeps lint plugins from looking for the file.
 */
export function relocateModules(compiler: Compiler, pattern: RegExp, placeOf: (match: string[]) => string): void {
  onResolve(compiler, 'afterResolve', pattern, (data) => {
    const created = data.createData ?? data
    const match = pattern.exec(created.resource ?? '')
    if (!match) return
    const place = placeOf(match)
    created.resource = inRequest(compiler, place)
    created.userRequest = `${place}.js`
    created.context = path.dirname(place)
  })
}
