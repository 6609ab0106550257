import fs from 'node:fs'
import path from 'node:path'
import { problems } from '../lib/diagnostics/catalogue'
import { Diagnostic, reasonOf } from '../lib/diagnostics/diagnostic'
import { checkedPluginOptions } from '../lib/options/validate'
import { absolutePath } from '../lib/paths'
import type { AppProject } from '../lib/app/app-routes'
import type { Project } from '../lib/project/project'
import { readText } from '../lib/scan/read-file'
import { readConfigs, type Config } from './config-files'
import { OPTIONS } from './plugin-options'
import { entriesOf } from './entries'
import { resolverOf } from './resolver'
import { adoptRules } from './adopt-rules'
import { tagSourcesOf } from './tag-sources'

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

const configsOf = (tools: string[]): string[] =>
  tools.flatMap((tool) => ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((extension) => `${tool}.config.${extension}`))

/** Beside Mix's file, a webpack.config.js holds no more than a part, such as the aliases for an editor. */
const DEFAULT_FILES = ['webpack.mix.js', 'webpack.mix.cjs', ...configsOf(['webpack', 'rspack', 'vue', 'rsbuild'])]
/** Those of tools that build their bundler's config by themselves. */
const UNREADABLE_FILES = [...configsOf(['nuxt', 'quasar', 'gridsome', 'vite']), 'quasar.conf.js']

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

/** Vue CLI needs no config file. */
function impliedConfig(root: string): string | undefined {
  return readText(path.join(root, 'package.json'))?.includes('"@vue/cli-service"') ? 'vue.config.js' : undefined
}

function usesPackage({ rules, plugin }: Project): boolean {
  return rules.length > 0 || !!plugin
}

/**
 * Loads the bundler's config. Of several configs it takes the first that uses this package, or else the first. `root`
 * is the folder that the bundler would run in.
 */
export async function loadProject(
  flags: ConfigFlags,
  root = process.cwd(),
  needsPackage = true,
): Promise<LoadedProject> {
  const exists = (name: string): boolean => fs.existsSync(path.resolve(root, name))
  const named = flags.config ?? findConfig(root) ?? UNREADABLE_FILES.find(exists) ?? impliedConfig(root)
  if (!named) throw new Diagnostic(problems.noConfig())
  const file = path.resolve(root, named)
  if (flags.config && !exists(file)) throw new Diagnostic(problems.noSuchFile(), { file })
  if (UNREADABLE_FILES.includes(path.basename(file))) throw new Diagnostic(problems.unreadableConfig(), { file })

  const { mode = 'development', env = [], 'config-name': name } = flags
  const refuse = (error: unknown): never => {
    throw new Diagnostic(problems.brokenConfig(reasonOf(error)), { file })
  }
  const configs = await readConfigs(file, { mode, env }).catch(refuse)
  const projects = configs.map((config) => projectOf(config, root))
  const chosen = projects.filter((_, index) => name === undefined || configs[index].name === name)
  if (name !== undefined && !chosen.length) throw new Diagnostic(problems.noSuchConfig(name), { file })
  const project = chosen.find(usesPackage) ?? (needsPackage ? undefined : chosen[0])
  if (!project) {
    const mentionsPackage = readText(file)?.includes('vue-registration-webpack-plugin')
    throw new Diagnostic(mentionsPackage ? problems.unreadableConfig() : problems.unusedInConfig(), { file })
  }
  const siblings = projects.filter(
    (other) => other !== project && other.plugin === project.plugin && other.context === project.context,
  )
  const config = configs[projects.indexOf(project)]
  const output = config.output?.path && absolutePath(root, config.output.path)
  // A server's build, or a second page's, is a part of the same app.
  const related = chosen.filter(({ context }) => context === project.context)
  const lists = related.map((each) => entriesOf(configs[projects.indexOf(each)].entry))
  const entries = (await Promise.all(lists).catch(refuse)).flat()
  const tools = [...DEFAULT_FILES.filter((each) => !/^(?:webpack|rspack)\.config/.test(each)), ...UNREADABLE_FILES]
  const otherTool = tools
    .filter(exists)
    .map((each) => absolutePath(root, each))
    .find((each) => each !== absolutePath(root, file))
  const hasAllEntries = related.length === projects.length
  return {
    ...project,
    siblings,
    output,
    entries,
    hasAllEntries,
    otherTool,
    resolve: resolverOf(config, project.context),
    config: tagSourcesOf(config, file),
  }
}
