import type { IncomingMessage, ServerResponse } from 'node:http'
import { installedVersion } from '../lib/options/versions'
import { hostOf } from './identify'
import type { Compiler } from './types'

export type Middleware = (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void

interface DevServerOptions {
  setupMiddlewares?(list: { name?: string; middleware?: unknown }[], server: unknown): { name?: string }[]
}

function takesSetupMiddlewares(compiler: Compiler): boolean {
  if (hostOf(compiler) === 'rspack') return true
  // Older versions refuse an option that they do not know.
  const [major, minor] = installedVersion('webpack-dev-server', [compiler.context, process.cwd()])
  return major === undefined || major > 4 || (major === 4 && minor >= 7)
}

/**
 * Has `webpack serve` and `rspack serve` use a middleware: behind their host checks, and before their proxies.
 * `mount` is called when a server is being set up. Tools that keep the server's options apart never call it.
 */
export function addToDevServer(compiler: Compiler, mount: () => Middleware): void {
  const { options } = compiler
  if (options.devServer === false || !takesSetupMiddlewares(compiler)) return
  function extended(given: DevServerOptions = {}): DevServerOptions {
    return {
      ...given,
      setupMiddlewares(list, server) {
        const all = given.setupMiddlewares ? given.setupMiddlewares(list, server) : list
        const at = all.findIndex(({ name }) => name?.endsWith('dev-middleware'))
        return all.toSpliced(at < 0 ? all.length : at, 0, { name: 'vue-registration', middleware: mount() } as object)
      },
    }
  }
  if (options.devServer) return void (options.devServer = extended(options.devServer))

  // Of several configs, each that has server options gets a server. Whether this is one of several shows only later.
  const isAlone = (): boolean => !compiler.hooks.done.taps?.some(({ name }) => name === 'MultiCompiler')
  let value: unknown
  Object.defineProperty(options, 'devServer', {
    configurable: true,
    get: () => (value ??= isAlone() ? extended() : undefined),
    set: (given) => (value = given),
  })
}

/** Whether a dev server of the host's own runs in this process. */
export function isServing(): boolean {
  return !!(process.env.WEBPACK_SERVE || process.env.RSPACK_SERVE)
}

/** Rspack's tools turn its own lazy compilation on by default, which would take a second build for these files. */
export function exemptFromLazyImports(compiler: Compiler, isExempt: (file: string) => boolean): void {
  if (hostOf(compiler) !== 'rspack') return
  type Lazy = { test?: RegExp | ((module: { resource?: string }) => boolean) }
  function narrowed(given: unknown): unknown {
    if (!given) return given
    const { test } = given as Lazy
    const isLazy: Lazy['test'] = (module) =>
      !isExempt(module.resource ?? '') &&
      (typeof test === 'function' ? test(module) : (test?.test(module.resource ?? '') ?? true))
    return { ...(given as object), test: isLazy }
  }
  let value = narrowed(compiler.options.lazyCompilation)
  Object.defineProperty(compiler.options, 'lazyCompilation', {
    configurable: true,
    enumerable: true,
    get: () => value,
    set: (given) => (value = narrowed(given)),
  })
}

/**
 * webpack leaves out those exports of a library that nothing asks for yet. A page that asks for one would then change a
 * module that the entry holds, and its first visit would reload the app. There is no option for this.
 */
export function buildLibrariesWhole(compilation: object): void {
  const { _lazyMake: barrels } = compilation as { _lazyMake?: { classify?(): boolean } }
  if (barrels?.classify) barrels.classify = () => false
}

/** Vue CLI and Rsbuild silence the host's own log. */
export function logRemark(compiler: Compiler, message: string): void {
  if (/none|error/.test(compiler.options.infrastructureLogging?.level ?? ''))
    console.warn(`[vue-registration] ${message}`)
  else compiler.getInfrastructureLogger('vue-registration').warn(message)
}

/** A hot update of webpack 4 cannot bring the code that loads chunks, nor tell it of a new one. */
export function learnsOfNewChunks(compiler: Compiler): boolean {
  return hostOf(compiler) !== 'webpack 4'
}
