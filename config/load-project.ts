import fs from 'node:fs'
import path from 'node:path'
import { problems } from '../lib/diagnostics/catalogue'
import { Diagnostic, reasonOf } from '../lib/diagnostics/diagnostic'
import { checkedPluginOptions } from '../lib/options/validate'
import { absolutePath } from '../lib/paths'
import type { AppProject } from '../lib/app/app-routes'
import type { Project } from '../lib/project/project'
import { readConfigs, type Config } from './config-files'
import { OPTIONS } from './plugin-options'
import { entriesOf, resolvingOf } from './entries-and-aliases'
import { adoptRules } from './adopt-rules'

export interface ConfigFlags {
  config?: string
  'config-name'?: string
  mode?: string
  env?: string[]
}

export interface LoadedProject extends AppProject {
  /** The other configs that share its plugin, and so its types. */
  siblings: Project[]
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

function usesPackage({ rules, plugin }: Project): boolean {
  return rules.length > 0 || !!plugin
}

/** Of several configs, the first that uses this package counts, or else the first. `root` is where the bundler would be run. */
export async function loadProject(
  flags: ConfigFlags,
  root = process.cwd(),
  needsPackage = true,
): Promise<LoadedProject> {
  const named = flags.config ?? findConfig(root)
  if (!named) throw new Diagnostic(problems.noConfig())
  const file = path.resolve(root, named)
  if (!fs.existsSync(file)) throw new Diagnostic(problems.noSuchFile(), { file })

  const { mode = 'development', env = [], 'config-name': name } = flags
  const refuse = (error: unknown): never => {
    throw new Diagnostic(problems.brokenConfig(reasonOf(error)), { file })
  }
  const configs = await readConfigs(file, { mode, env }).catch(refuse)
  const projects = configs.map((config) => projectOf(config, root))
  const chosen = projects.filter((_, index) => name === undefined || configs[index].name === name)
  if (name !== undefined && !chosen.length) throw new Diagnostic(problems.noSuchConfig(name), { file })
  const project = chosen.find(usesPackage) ?? (needsPackage ? undefined : chosen[0])
  if (!project) throw new Diagnostic(problems.unusedInConfig(), { file })
  const siblings = projects.filter(
    (other) => other !== project && other.plugin === project.plugin && other.context === project.context,
  )
  const config = configs[projects.indexOf(project)]
  const output = config.output?.path && absolutePath(root, config.output.path)
  // A server's build, or a second page's, is a part of the same app.
  const related = chosen.filter(({ context }) => context === project.context)
  const entries = await entriesOf(related.map((each) => configs[projects.indexOf(each)].entry)).catch(refuse)
  return { ...project, siblings, output, entries, resolving: resolvingOf(config) }
}
