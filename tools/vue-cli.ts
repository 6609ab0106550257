import path from 'node:path'
import { withMiddleware, type DevServerOptions, type Middleware } from '../host/dev-server'
import type { PluginOptions } from '../lib/options/public-options'
import { installedVersion } from '../lib/options/versions'
import { endpointOf, VueRegistrationPlugin } from '../plugin/plugin'

interface ServerOptions extends DevServerOptions {
  before?(app: { use(middleware: Middleware): void }, ...rest: unknown[]): void
}

interface WebpackConfig {
  plugins: object[]
  devServer?: ServerOptions
}

interface VueConfig {
  devServer?: ServerOptions
  configureWebpack?: Partial<WebpackConfig> | ((config: WebpackConfig) => Partial<WebpackConfig> | void)
}

/** Each major version has its own hook for middleware, and its dev server refuses the other's. */
function majorVersion(): number {
  const folders = [process.env.VUE_CLI_CONTEXT ?? process.cwd(), path.dirname(require.main?.filename ?? __filename)]
  return installedVersion('@vue/cli-service', folders)[0] ?? 5
}

function extend(given: VueConfig, options: PluginOptions): VueConfig {
  const plugin = new VueRegistrationPlugin(options)
  /** Vue CLI puts `devServer` over that of the webpack config, so the hook below hides the user's from both. */
  let own = given.devServer ?? {}
  const middleware = (): Middleware => endpointOf(plugin).mount(own)
  const hook: ServerOptions =
    majorVersion() < 5
      ? { before: (app, ...rest) => (own.before?.(app, ...rest), app.use(middleware())) }
      : {
          setupMiddlewares: (list, server) =>
            withMiddleware(own.setupMiddlewares ? own.setupMiddlewares(list, server) : list, middleware()),
        }
  return {
    ...given,
    ...(options.lazyCompilation ? { devServer: { ...given.devServer, ...hook } } : {}),
    configureWebpack(config) {
      const { configureWebpack } = given
      const more = (typeof configureWebpack === 'function' ? configureWebpack(config) : configureWebpack) || undefined
      own = { ...config.devServer, ...more?.devServer, ...given.devServer }
      config.plugins.push(plugin)
      return more
    },
  }
}

/** Adds the plugin and its middleware to the export of a vue.config.js, and keeps the user's own hooks. */
export function withRegistration<Config extends object>(vueConfig = {} as Config, options: PluginOptions = {}): Config {
  const given = vueConfig as VueConfig | (() => VueConfig)
  const extended = typeof given === 'function' ? () => extend(given(), options) : extend(given, options)
  return extended as Config
}
