// Loads a bundler's config file as that bundler's own command line does.
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { hasOwn } from '../lib/built-ins'
import { readText } from '../lib/scan/read-file'
import { importTypeScript } from './compiling'

const ENCORE = '@symfony/webpack-encore'

type AliasTarget = string | string[] | false

export interface Config {
  name?: string
  context?: string
  extends?: string | string[]
  entry?: unknown
  externals?: unknown
  output?: { path?: string }
  resolve?: {
    alias?: Record<string, AliasTarget> | { name: string; alias: AliasTarget; onlyModule?: boolean }[]
    extensions?: string[]
    modules?: string[]
    mainFiles?: string[]
    conditionNames?: string[]
    extensionAlias?: object
    fallback?: unknown
    preferRelative?: boolean
    plugins?: unknown[]
    /** The second is Rspack's spelling. */
    tsconfig?: unknown
    tsConfig?: unknown
  }
  module?: { rules?: unknown[] }
  plugins?: unknown[]
}

export interface ConfigArguments {
  mode: string
  /** As typed: `key`, or `key=value`. */
  env: string[]
}

interface Rsbuild {
  loadConfig(options: object): Promise<{ content: object }>
  createRsbuild(options: object): Promise<{ initConfigs(): Promise<Config[]> }>
}

/** A dot in a key nests. A key with no value is `true`, and one with an empty value is unset. */
function parseEnv(pairs: string[]): Record<string, unknown> {
  const env: Record<string, unknown> = {}
  for (const pair of pairs) {
    const [name, value = true] = pair.split(/=(.*)/s)
    const keys = name.split('.')
    let holder = env
    for (const key of keys.slice(0, -1)) {
      if (!hasOwn(holder, key) || typeof holder[key] !== 'object') holder[key] = {}
      holder = holder[key] as Record<string, unknown>
    }
    holder[keys[keys.length - 1]] = value || undefined
  }
  return env
}

async function importDefault(file: string): Promise<unknown> {
  const loaded = await (file.endsWith('ts') ? importTypeScript(file) : import(pathToFileURL(file).href))
  const exported = (loaded as { default?: { default?: unknown } }).default ?? loaded
  return (exported as { default?: unknown }).default ?? exported
}

/**
 * Merges a config with one that it extends. Rules, plugins and aliases add up, and any other field replaces the base's.
 */
function merge(base: Config, own: Config): Config {
  const rules = [...(base.module?.rules ?? []), ...(own.module?.rules ?? [])]
  const aliases = [base, own].map(({ resolve }) => resolve?.alias ?? {})
  const alias = aliases.some(Array.isArray) ? own.resolve?.alias : Object.assign({}, ...aliases)
  const resolve = { ...base.resolve, ...own.resolve, alias }
  return { ...base, ...own, resolve, module: { rules }, plugins: [...(base.plugins ?? []), ...(own.plugins ?? [])] }
}

/** A config may be a function, a promise or a list, and may extend others. `chain` holds the files that led here. */
async function readWebpackConfigs(file: string, given: ConfigArguments, chain: string[] = []): Promise<Config[]> {
  if (chain.includes(file)) throw new Error(`${path.basename(file)} extends itself.`)
  const env = parseEnv(given.env)
  async function settle(pending: unknown): Promise<Config[]> {
    const value = await pending
    if (typeof value === 'function') return settle(value(env, { mode: given.mode, env }))
    if (Array.isArray(value)) return (await Promise.all(value.map(settle))).flat()
    const config = (value ?? {}) as Config
    const bases = [config.extends ?? []]
      .flat()
      .map((base) => readWebpackConfigs(locate(base, file), given, [...chain, file]))
    return [[...(await Promise.all(bases)).flat(), config].reduce(merge)]
  }
  return settle(importDefault(file))
}

/** webpack-cli starts a relative path at the working directory, and Rspack at the config. */
function locate(request: string, from: string): string {
  const isRspack = path.basename(from).startsWith('rspack.')
  return createRequire(from).resolve(request.startsWith('.') && !isRspack ? path.resolve(request) : request)
}

async function readRsbuildConfigs(file: string, { mode }: ConfigArguments): Promise<Config[]> {
  // Rsbuild takes its mode from this variable.
  process.env.NODE_ENV = mode
  const entry = createRequire(file).resolve('@rsbuild/core')
  const { loadConfig, createRsbuild } = (await import(pathToFileURL(entry).href)) as Rsbuild
  const cwd = path.dirname(file)
  const { content } = await loadConfig({ cwd, path: file })
  return (await createRsbuild({ cwd, rsbuildConfig: content })).initConfigs()
}

interface Mix {
  /** From Mix 6. */
  primary?: { hot: { record(): void }; installDependencies(): unknown }
  prototype: { shouldHotReload(): void }
}

async function readMixConfigs(file: string, { mode }: ConfigArguments): Promise<Config[]> {
  // Mix takes its mode and its file from these variables.
  Object.assign(process.env, { NODE_ENV: mode, MIX_FILE: file })
  const load = createRequire(file)
  const { primary, prototype } = load('laravel-mix/src/Mix') as Mix
  // It would delete the `hot` file of a dev server that is running, and install packages.
  if (primary) primary.hot.record = primary.installDependencies = () => {}
  else prototype.shouldHotReload = load('laravel-mix/src/Dependencies').prototype.install = () => {}
  return readWebpackConfigs(load.resolve('laravel-mix/setup/webpack.config.js'), { mode, env: [] })
}

/** Encore builds a config only once its own command line, or the config, has told it the environment. */
function prepareEncore(file: string, { mode }: ConfigArguments): void {
  if (!readText(file)?.includes(ENCORE)) return
  const encore = createRequire(file)(ENCORE) as { configureRuntimeEnvironment(name: string): void }
  encore.configureRuntimeEnvironment(mode === 'production' ? mode : 'dev')
}

export async function readConfigs(file: string, given: ConfigArguments): Promise<Config[]> {
  const name = path.basename(file)
  if (name.startsWith('rsbuild.')) return readRsbuildConfigs(file, given)
  if (/\.mix\.c?js$/.test(name)) return readMixConfigs(file, given)
  prepareEncore(file, given)
  if (!name.startsWith('vue.config.')) return readWebpackConfigs(file, given)
  // Vue CLI builds its webpack config when this module is loaded, from these variables.
  process.env.VUE_CLI_CONTEXT = path.dirname(file)
  process.env.VUE_CLI_MODE = given.mode
  return [await createRequire(file)('@vue/cli-service/webpack.config.js')]
}
