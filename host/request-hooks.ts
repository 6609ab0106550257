import path from 'node:path'
import { hostOf } from './identify'
import { compilerOf } from './loader-context'
import { probe } from './log'
import { TAP_NAME, type Compiler, type LoaderContext, type ModuleFactory, type ResolveData } from './bundler-types'

/**
 * Escapes a path for use in a request. webpack 5 and Rspack need a zero byte before `#`, which would start a fragment.
 */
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

/**
 * Rewrites matching requests before they are resolved. An alias cannot do this, because `virtual:` is read as a URL
 * scheme.
 */
export function redirectRequests(compiler: Compiler, pattern: RegExp, redirect: (request: string) => string): void {
  onResolve(compiler, 'beforeResolve', pattern, (data) => {
    if (pattern.test(data.request)) data.request = redirect(data.request)
  })
}

/**
 * Adds `.js` to the path of a module that `relocateModules` has moved, as later loaders go by the extension. Call it
 * from a pitch.
 */
export function takeForScript(loader: LoaderContext): void {
  const without = 'imports in virtual modules may not resolve'
  probe(compilerOf(loader), !loader.resourcePath.endsWith('.mjs'), 'createData in its afterResolve hook', without)
  loader.resourcePath += '.js'
}

/**
 * Gives resolved modules another path, where no file has to exist if a loader's pitch supplies the text. Their imports,
 * names and chunks then follow from that path. `placeOf` returns it with no extension, so that lint plugins do not look
 * for the file.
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
