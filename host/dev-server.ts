import type { IncomingMessage, ServerResponse } from 'node:http'
import { installedVersion } from '../lib/options/versions'
import { hostOf } from './identify'
import { probe } from './log'
import type { Compiler } from './bundler-types'

export type Middleware = (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void

type Listed = { name?: string; middleware?: unknown }

export interface DevServerOptions {
  setupMiddlewares?(list: Listed[], server: unknown): Listed[]
  headers?: unknown
  /** Version 3 has it here, and later ones in `devMiddleware`. */
  publicPath?: unknown
  devMiddleware?: { publicPath?: unknown }
}

function takesSetupMiddlewares(compiler: Compiler): boolean {
  if (hostOf(compiler) === 'rspack') return true
  // Older versions refuse an option that they do not know.
  const [major, minor] = installedVersion('webpack-dev-server', [compiler.context, process.cwd()])
  return major === undefined || major > 4 || (major === 4 && minor >= 7)
}

/** Inserts a middleware into a dev server's list, after its host checks and headers and before its proxies. */
export function withMiddleware(list: Listed[], middleware: Middleware): Listed[] {
  const found = list.findIndex(({ name }) => name?.endsWith('dev-middleware'))
  probe(
    undefined,
    found >= 0 || !list.length,
    'middleware named dev-middleware',
    "a proxy may take lazyCompilation's requests",
  )
  const at = found < 0 ? list.length : found
  return [...list.slice(0, at), { name: 'vue-registration', middleware }, ...list.slice(at)]
}

/**
 * Adds a middleware to `webpack serve` and `rspack serve`. `mount` is called when a server starts. It is never called
 * under a tool that keeps the server's options outside the webpack config.
 */
export function addToDevServer(compiler: Compiler, mount: () => Middleware): void {
  const { options } = compiler
  if (options.devServer === false || !takesSetupMiddlewares(compiler)) return
  const extended = (given: DevServerOptions = {}): DevServerOptions => ({
    ...given,
    setupMiddlewares: (list, server) =>
      withMiddleware(given.setupMiddlewares ? given.setupMiddlewares(list, server) : list, mount()),
  })
  if (options.devServer) return void (options.devServer = extended(options.devServer))

  // Of several configs, each that has server options gets a server. Whether this is one of several shows only later.
  function isAlone(): boolean {
    const { taps } = compiler.hooks.done
    const canTell = probe(
      compiler,
      taps,
      "list of a hook's taps",
      'lazyCompilation needs a `devServer` key in the config',
    )
    return canTell && !taps!.some(({ name }) => name === 'MultiCompiler')
  }
  let value: unknown
  Object.defineProperty(options, 'devServer', {
    configurable: true,
    get: () => (value ??= isAlone() ? extended() : undefined),
    set: (given) => (value = given),
  })
}

/** Whether this process is `webpack serve` or `rspack serve`. */
export function isServing(): boolean {
  return !!(process.env.WEBPACK_SERVE || process.env.RSPACK_SERVE)
}

/**
 * Excludes files from Rspack's own lazy compilation. Its tools turn that on by default, and a first visit would then
 * take two builds.
 */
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

/** The value that a dev server's `headers` option gives to a header, in any of the option's forms. */
export function configuredHeader(
  { headers }: DevServerOptions,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): unknown {
  const given: unknown = typeof headers === 'function' ? headers(request, response, {}) : headers
  const pairs = Array.isArray(given) ? given.map(({ key, value }) => [key, value]) : Object.entries(given ?? {})
  return pairs.find(([key]) => String(key).toLowerCase() === name)?.[1]
}

/**
 * Lists the URL paths under which the dev server may serve this compiler's files. It is empty if the config does not
 * say.
 */
export function publicPathsOf({ options }: Compiler, server: DevServerOptions): string[] {
  return [options.output.publicPath, server.publicPath, server.devMiddleware?.publicPath].flatMap((given) =>
    typeof given === 'string' && /^(?:\w+:)?\/(?!.*\[)/.test(given) ? new URL(given, 'http://localhost').pathname : [],
  )
}
