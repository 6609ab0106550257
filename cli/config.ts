import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { problems } from '../lib/diagnostics/catalogue'
import { Diagnostic, reasonOf } from '../lib/diagnostics/diagnostic'
import { checkedPluginOptions } from '../lib/options/validate'
import { absolutePath } from '../lib/paths'
import type { Project } from '../lib/project/project'
import { adoptRules } from '../plugin/config-rules'
import { OPTIONS } from '../plugin/plugin'

export interface ConfigFlags {
  config?: string
  'config-name'?: string
  mode?: string
  env?: string[]
}

interface Config {
  name?: string
  context?: string
  module?: { rules?: unknown[] }
  plugins?: ({ [OPTIONS]?: unknown } | undefined)[]
}

const DEFAULT_FILES = ['webpack', 'rspack', 'vue'].flatMap((tool) =>
  ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((extension) => `${tool}.config.${extension}`),
)

async function importConfig(file: string, mode: string): Promise<unknown> {
  if (path.basename(file).startsWith('vue.config.')) {
    // Vue CLI builds its webpack config when this module is loaded, from these variables.
    process.env.VUE_CLI_CONTEXT = path.dirname(file)
    process.env.VUE_CLI_MODE = mode
    return createRequire(file)('@vue/cli-service/webpack.config.js')
  }
  const { createJiti } = file.endsWith('ts') ? await import('jiti') : { createJiti: undefined }
  const loaded = await (createJiti
    ? createJiti(file, { fsCache: false }).import(file)
    : import(pathToFileURL(file).href))
  const exported = (loaded as { default?: { default?: unknown } }).default ?? loaded
  return (exported as { default?: unknown }).default ?? exported
}

/** A config may be a function, a promise or a list, as for webpack's own command line. */
async function readConfigs(file: string, { mode = 'development', env: pairs = [] }: ConfigFlags): Promise<Config[]> {
  const env = Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s)).map(([key, value]) => [key, value ?? true]))
  async function settle(pending: unknown): Promise<Config[]> {
    const value = await pending
    if (typeof value === 'function') return settle(value(env, { mode, env }))
    return Array.isArray(value) ? (await Promise.all(value.map(settle))).flat() : [(value ?? {}) as Config]
  }
  try {
    return await settle(importConfig(file, mode))
  } catch (error) {
    throw new Diagnostic(problems.brokenConfig(reasonOf(error)), { file })
  }
}

/** Of several configs, the first that uses this package counts. */
export async function loadProject(flags: ConfigFlags): Promise<Project> {
  const named = flags.config ?? DEFAULT_FILES.find((name) => fs.existsSync(name))
  if (!named) throw new Diagnostic(problems.noConfig())
  const file = path.resolve(named)
  if (!fs.existsSync(file)) throw new Diagnostic(problems.noSuchFile(), { file })

  for (const config of await readConfigs(file, flags)) {
    if (flags['config-name'] !== undefined && config.name !== flags['config-name']) continue
    const { rules } = adoptRules(config.module?.rules ?? [])
    const plugin = config.plugins?.find((candidate) => candidate?.[OPTIONS])?.[OPTIONS]
    if (!rules.length && !plugin) continue
    return {
      context: absolutePath('.', config.context ?? '.'),
      rules,
      plugin: plugin ? checkedPluginOptions(plugin) : undefined,
    }
  }
  throw new Diagnostic(problems.unusedInConfig(), { file })
}
