import fs from 'node:fs'
import path from 'node:path'
import { problems } from '../lib/diagnostics/catalogue'
import { Diagnostic, reasonOf } from '../lib/diagnostics/diagnostic'
import { checkedPluginOptions } from '../lib/options/validate'
import { absolutePath } from '../lib/paths'
import type { Project } from '../lib/project/project'
import { adoptRules } from '../plugin/config-rules'
import { OPTIONS } from '../plugin/plugin'
import { readConfigs, type Config } from './config-files'

export interface ConfigFlags {
  config?: string
  'config-name'?: string
  mode?: string
  env?: string[]
}

export interface LoadedProject extends Project {
  /** The other configs that share its plugin, and so its types. */
  siblings: Project[]
}

const DEFAULT_FILES = ['webpack', 'rspack', 'vue', 'rsbuild'].flatMap((tool) =>
  ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((extension) => `${tool}.config.${extension}`),
)

function projectOf(config: Config): Project {
  const plugin = config.plugins?.map((candidate) => (candidate as { [OPTIONS]?: unknown })?.[OPTIONS]).find(Boolean)
  return {
    context: absolutePath('.', config.context ?? '.'),
    rules: adoptRules(config.module?.rules ?? []).rules,
    plugin: plugin ? checkedPluginOptions(plugin) : undefined,
  }
}

/** Of several configs, the first that uses this package counts. */
export async function loadProject(flags: ConfigFlags): Promise<LoadedProject> {
  const named = flags.config ?? DEFAULT_FILES.find((name) => fs.existsSync(name))
  if (!named) throw new Diagnostic(problems.noConfig())
  const file = path.resolve(named)
  if (!fs.existsSync(file)) throw new Diagnostic(problems.noSuchFile(), { file })

  const { mode = 'development', env = [], 'config-name': name } = flags
  const configs = await readConfigs(file, { mode, env }).catch((error: unknown) => {
    throw new Diagnostic(problems.brokenConfig(reasonOf(error)), { file })
  })
  const projects = configs.map(projectOf)
  const project = projects.find(
    ({ rules, plugin }, index) => (name === undefined || configs[index].name === name) && (rules.length || plugin),
  )
  if (!project) throw new Diagnostic(problems.unusedInConfig(), { file })
  const siblings = projects.filter(
    (other) => other !== project && other.plugin === project.plugin && other.context === project.context,
  )
  return { ...project, siblings }
}
