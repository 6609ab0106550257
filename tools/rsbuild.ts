import type { IncomingMessage } from 'node:http'
import type { Middleware } from '../host/dev-server'
import type { PluginOptions } from '../lib/options/public-options'
import { endpointOf, VueRegistrationPlugin } from '../plugin/plugin'

type Cors = boolean | { origin?: unknown }

interface RsbuildApi {
  modifyRspackConfig(change: (config: { plugins: object[] }) => void): void
  onBeforeStartDevServer(
    listener: (context: { server: { middlewares: { use(middleware: Middleware): void } } }) => void,
  ): void
  getNormalizedConfig(): { server: { cors?: Cors; headers?: object } }
}

export interface RsbuildPlugin {
  name: string
  setup(api: unknown): void
}

/** As the `cors` package reads its option. A function counts where it answers at once. */
function allows(rule: unknown, origin: string): boolean {
  if (Array.isArray(rule)) return rule.some((each) => allows(each, origin))
  if (rule instanceof RegExp) return origin.search(rule) >= 0
  let answer = rule
  if (typeof rule === 'function') rule(origin, (error: unknown, given: unknown) => (answer = !error && given))
  return answer === rule ? rule === true || rule === '*' || rule === origin : allows(answer, origin)
}

export function pluginVueRegistration(options: PluginOptions = {}): RsbuildPlugin {
  function setup(api: RsbuildApi): void {
    const plugin = new VueRegistrationPlugin(options)
    api.modifyRspackConfig(({ plugins }) => void plugins.push(plugin))
    if (!options.lazyCompilation) return
    api.onBeforeStartDevServer(({ server }) => {
      // A plugin's middleware comes before the one that sets these headers.
      const { cors, headers } = api.getNormalizedConfig().server
      const rule = typeof cors === 'object' ? (cors.origin ?? '*') : cors
      const headersFor = ({ headers: { origin = '' } }: IncomingMessage): object | undefined =>
        allows(rule, origin) ? { 'access-control-allow-origin': origin } : headers
      server.middlewares.use(endpointOf(plugin).mount({ headers: headersFor }))
    })
  }
  return { name: 'vue-registration', setup }
}
