import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { findConfig } from '../config/load-project'
import { withSlashes } from '../lib/paths'
import { virtualRequests } from '../lib/project/virtual-models'
import { escapeRegExp } from '../lib/syntax/regexp'
import { esmDependencies, findBabelJest } from './packages'
import { STUB, writeStub, writeTransformer } from './stubs'
import type { TransformerSettings } from './transformer'

interface JestConfig {
  rootDir?: string
  preset?: string | null
  projects?: unknown[]
  transform?: Record<string, unknown>
  transformIgnorePatterns?: string[]
  moduleNameMapper?: Record<string, unknown>
}

interface Options {
  /** The bundler's config, where it has none of the usual names. */
  config?: string
}

/** No config of the user's is likely to have this very key, which would take its place. */
const SOURCE_FILES = '\\.(?:vue|[cm]?[jt]sx?)(?:)$'
const DEFAULT_IGNORED = ['/node_modules/', '\\.pnp\\.[^\\/]+$']

/** The folder of the file that is calling, as Jest may be run from anywhere. */
function callerFolder(): string {
  const [, file] =
    /\(?((?:file:\/\/)?(?:\/|\w:\\)[^()\n]*?):\d+:\d+\)?$/.exec(new Error().stack?.split('\n')[3] ?? '') ?? []
  return file ? path.dirname(file.startsWith('file:') ? fileURLToPath(file) : file) : process.cwd()
}

function presetOf({ preset }: JestConfig, root: string): JestConfig {
  for (const request of preset ? [`${preset}/jest-preset`, preset] : []) {
    try {
      return createRequire(path.join(root, 'package.json'))(request.replace('<rootDir>', root)) as JestConfig
    } catch {
      // Jest reports a preset that it cannot load.
    }
  }
  return {}
}

/** Jest puts in its own `babel-jest` only for the first pattern that takes scripts, and that is now ours. */
function withBabelJest(transform: Record<string, unknown>, babelJest = 'babel-jest'): Record<string, unknown> {
  const located = (value: unknown): unknown =>
    Array.isArray(value) ? [located(value[0]), value[1]] : value === 'babel-jest' ? babelJest : value
  return Object.fromEntries(Object.entries(transform).map(([pattern, value]) => [pattern, located(value)]))
}

function extend(config: JestConfig, folder: string, options: Options): JestConfig {
  const own = path.resolve(folder, config.rootDir ?? '.')
  if (config.projects) {
    const extendProject = (project: unknown): unknown =>
      typeof project === 'object' ? extend(project as JestConfig, own, options) : project
    return { ...config, projects: config.projects.map(extendProject) }
  }
  const holdsConfig = (each: string): boolean =>
    options.config ? fs.existsSync(path.resolve(each, options.config)) : !!findConfig(each)
  const preset = presetOf(config, own)
  const settings: TransformerSettings = {
    root: [own, folder].find(holdsConfig) ?? process.cwd(),
    config: options.config,
    babelJest: findBabelJest(own),
    esmFolders: esmDependencies(own),
  }
  const ignored = config.transformIgnorePatterns ?? preset.transformIgnorePatterns ?? DEFAULT_IGNORED
  // On Windows, Jest turns the slashes of these patterns into backslashes.
  const taken = [
    STUB.source,
    ...settings.esmFolders.map((each) => `${escapeRegExp(withSlashes(each).replace(/.*(?=node_modules)/, ''))}/`),
  ]
  const transform = withBabelJest({ ...config.transform, ...preset.transform, ...config.transform }, settings.babelJest)
  const stubs = [...virtualRequests({ pages: { routeStyle: 'vue-router' } })].map(([request, kind]) => [
    `^${request}$`,
    writeStub(kind),
  ])
  return {
    ...config,
    // Jest takes the first that matches, and this one hands each file on to the others.
    transform: { [SOURCE_FILES]: writeTransformer(settings), ...transform },
    transformIgnorePatterns: ignored.map((pattern) => `^(?!.*(?:${taken.join('|')})).*(?:${pattern})`),
    moduleNameMapper: { ...Object.fromEntries(stubs), ...config.moduleNameMapper },
  }
}

/** Gives tests the markers, virtual modules, `definePage` and on-demand components of the project's build. */
export function withRegistration<Config extends object>(jestConfig = {} as Config, options: Options = {}): Config {
  const folder = callerFolder()
  const apply = (config: unknown): unknown => {
    if (typeof config === 'function') return async () => apply(await config())
    return config instanceof Promise ? config.then(apply) : extend(config as JestConfig, folder, options)
  }
  return apply(jestConfig) as Config
}
