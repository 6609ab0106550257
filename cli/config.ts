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
  /** The folder that the bundler writes to, where the config names one. */
  output?: string
}

const DEFAULT_FILES = ['webpack', 'rspack', 'vue', 'rsbuild'].flatMap((tool) =>
  ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((extension) => `${tool}.config.${extension}`),
)

function projectOf(config: Config, root: string): Project {
  const plugin = config.plugins?.map((candidate) => (candidate as { [OPTIONS]?: unknown })?.[OPTIONS]).find(Boolean)
  return {
    context: absolutePath(root, config.context ?? '.'),
    rules: adoptRules(config.module?.rules ?? []).rules,
    plugin: plugin ? checkedPluginOptions(plugin) : undefined,
  }
}

export function findConfig(root: string): string | undefined {
  return DEFAULT_FILES.find((name) => fs.existsSync(path.join(root, name)))
}

/** Of several configs, the first that uses this package counts. `root` is where the bundler would be run. */
export async function loadProject(flags: ConfigFlags, root = process.cwd()): Promise<LoadedProject> {
  const named = flags.config ?? findConfig(root)
  if (!named) throw new Diagnostic(problems.noConfig())
  const file = path.resolve(root, named)
  if (!fs.existsSync(file)) throw new Diagnostic(problems.noSuchFile(), { file })

  const { mode = 'development', env = [], 'config-name': name } = flags
  const configs = await readConfigs(file, { mode, env }).catch((error: unknown) => {
    throw new Diagnostic(problems.brokenConfig(reasonOf(error)), { file })
  })
  const projects = configs.map((config) => projectOf(config, root))
  const project = projects.find(
    ({ rules, plugin }, index) => (name === undefined || configs[index].name === name) && (rules.length || plugin),
  )
  if (!project) throw new Diagnostic(problems.unusedInConfig(), { file })
  const siblings = projects.filter(
    (other) => other !== project && other.plugin === project.plugin && other.context === project.context,
  )
  const output = configs[projects.indexOf(project)].output?.path
  return { ...project, siblings, output: output && absolutePath(root, output) }
}
