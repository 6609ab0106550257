import { problems } from '../diagnostics/catalogue'
import { Diagnostic, reasonOf } from '../diagnostics/diagnostic'
import { MARKER_KINDS, type MarkerKind } from './marker-kinds'
import { withNaming } from './naming-settings'
import { isNested } from './route-styles'
import type { FileSettings, LayoutSettings, Settings } from './settings'
import type * as Options from './public-options'
import { checkedLoaderOptions } from './validate'
import { findVersions } from './versions'
import { absolutePath, relativePath } from '../paths'
import { asPathPattern, portableRoute } from '../windows-patterns'

const SOURCE_EXTENSIONS = { pages: undefined, modules: ['js', 'ts'], fragments: ['route'] }
const SCRIPT_EXTENSIONS = ['js', 'ts', 'mjs', 'cjs', 'mts', 'cts', 'jsx', 'tsx']
const ROUTE_MODULE = /\/_?routes\.[^./]+$/

const ids = new WeakMap<object, number>()
let lastId = 0

function idOf(options: object): number {
  if (!ids.has(options)) ids.set(options, ++lastId)
  return ids.get(options)!
}

function toRegExp(option: string, pattern: RegExp | string | undefined): RegExp | undefined {
  if (pattern === undefined) return undefined
  // With `g` or `y`, a RegExp would carry its position from one file to the next.
  if (typeof pattern !== 'string') return new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''))
  let fault: unknown
  const readings = [asPathPattern(pattern) ?? [], pattern].flat().flatMap((source) => {
    try {
      return new RegExp(source).source
    } catch (error) {
      fault = error
      return []
    }
  })
  if (!readings.length) throw new Diagnostic(problems.invalidPattern(option, reasonOf(fault)))
  return new RegExp(readings.join('|'))
}

export function fileSettings(
  options: Options.FileOptions<Options.GlobalImportMode>,
  folders: Options.FolderOption | Options.FolderOption[],
  context: string,
  defaults: { extensions?: string[]; test?: RegExp; importMode: Options.ImportModeOption },
): FileSettings {
  const all = [folders].flat().map((folder) => (typeof folder === 'string' ? { dir: folder } : folder))
  const omitted = all.filter(({ dir }) => /^!(?!\()/.test(dir))
  return {
    id: `${idOf(options)} ${context}`,
    context,
    folders: all
      .filter((each) => !omitted.includes(each))
      .map(({ baseRoute = '', ...folder }) => ({ ...folder, baseRoute: portableRoute(baseRoute) })),
    omitted: omitted.map(({ dir }) => relativePath(context, absolutePath(context, dir.slice(1)))),
    recursive: options.recursive ?? true,
    test: toRegExp('test', options.test) ?? defaults.test,
    exclude: [options.exclude ?? []].flat(),
    extensions: (options.extensions ?? defaults.extensions)
      ?.map((extension) => extension.replace(/^\.?/, '.'))
      .sort((a, b) => b.length - a.length),
    takesEveryScript: options.test !== undefined || ('type' in options && options.type === 'index'),
    importMode: options.importMode ?? defaults.importMode,
    chunkName: options.chunkName ?? 'file',
  }
}

/** A shared object for omitted options, so that their settings are cached under one id. */
export const DEFAULTS = {}

export const LAYOUTS_FOLDER = 'src/layouts'

function layoutSettings(
  given: Options.LayoutsOptions | true | undefined,
  context: string,
  pages: Pick<Settings, 'versions' | 'routeBlockLang' | 'hasMiddleware'>,
): LayoutSettings {
  const options: Options.LayoutsOptions = typeof given === 'object' ? given : DEFAULTS
  const defaultLayout = options.defaultLayout ?? 'default'
  // Nearly every visit needs the default layout, so it is not worth a request of its own.
  const importMode = (path: string): Options.ImportMode =>
    [`/${defaultLayout}.`, `/${defaultLayout}/index.`].some((end) => path.includes(end)) ? 'sync' : 'async'
  const folders = options.layoutsDirs ?? LAYOUTS_FOLDER
  const { versions, routeBlockLang, hasMiddleware } = pages
  return {
    ...fileSettings(options, folders, context, { extensions: ['vue'], importMode }),
    defaultLayout,
    hasDefaultLayout: options.defaultLayout !== undefined,
    // An app with no layouts may use `LayoutView` to keep its pages.
    mayBeMissing: !!options.keepAlive && !options.layoutsDirs,
    keepAlive: options.keepAlive === true ? {} : options.keepAlive || undefined,
    versions,
    routeBlockLang,
    hasMiddleware,
  }
}

/** Takes out the options that a rule of this kind has no use for, and lists them for a warning. */
function withoutIdleOptions(
  options: Options.LoaderOptions,
  { gives, method }: MarkerKind,
): { used: Options.LoaderOptions; overridden: [string, string][] } {
  const folders = [options.folder].flat().map((folder) => (typeof folder === 'string' ? { dir: folder } : folder))
  const idle = Object.entries({
    prefix: !method && [options, ...folders].some(({ prefix }) => prefix),
    naming: gives !== 'entries' && typeof options.naming === 'object',
    nested: options.type !== 'modules' && options.nested,
    importMode: method && method !== 'component' && (options.importMode ?? 'sync') !== 'sync',
  }).flatMap(([name, isIdle]) => (isIdle ? name : []))
  const folder = method ? folders : folders.map(({ prefix: _, ...rest }) => rest)
  return {
    used: { ...options, folder, ...Object.fromEntries(idle.map((name) => [name, undefined])) },
    overridden: idle.map((name) => [name, `type: '${options.type}'`]),
  }
}

/**
 * Fills in the defaults of a rule's options. `directory` is where the generated code will be, and decides which Vue is
 * installed for it.
 */
export function loaderSettings(
  given: unknown,
  context: string,
  directory = context,
  plugin?: Options.PluginOptions,
): Settings {
  const options = checkedLoaderOptions(given)
  const { type, source = 'pages', routeStyle = 'classic', layouts } = options
  if (options.importMode === 'on-demand' && type !== 'component')
    throw new Diagnostic(problems.onDemandWithoutGlobals())
  const kind = MARKER_KINDS[type]
  const routing = kind.gives === 'routes'
  const versions = findVersions(options, [directory, context])
  const shared = { versions, routeBlockLang: options.routeBlockLang ?? 'json5', hasMiddleware: !!plugin?.middleware }
  const lazy = routing && source === 'pages' && isNested(routeStyle)
  const { used, overridden } = withoutIdleOptions(options, kind)
  const files = fileSettings(options, used.folder, context, {
    extensions: (routing && SOURCE_EXTENSIONS[source]) || kind.extensions,
    test: routing && source === 'modules' ? ROUTE_MODULE : undefined,
    importMode: lazy ? 'async' : 'sync',
  })
  // A nested module's parents say where it is.
  const { nested = false, naming = 'path' } = used
  return {
    ...withNaming(
      files,
      nested && (naming === 'path' || naming === 'nuxt') ? 'file' : naming,
      used.prefix,
      options.separator,
    ),
    ...shared,
    type,
    kind,
    marker: options.replace?.trim() ?? kind.marker,
    target: routing ? (options.array ?? 'routes') : (options.app ?? (versions.vue === 2 ? 'Vue' : 'app')),
    followsTarget: options.replace === undefined && kind.positions.includes('statements'),
    importPrefix: options.importPrefix ?? (routing ? 'ROUT' : 'COMP'),
    ownNames: options.ownNames ?? true,
    nested,
    prefetch: options.prefetch,
    rules: (options.rules ?? []).map((rule, index) => ({ ...rule, test: toRegExp(`rules[${index}].test`, rule.test) })),
    source,
    routeStyle,
    hasRouteStyle: !!options.routeStyle,
    syncIndex: options.syncIndex ?? (lazy && typeof options.importMode !== 'function'),
    caseSensitive: options.caseSensitive ?? false,
    extendRoute: options.extendRoute,
    findsFolderFiles: routing && source === 'pages',
    findsLookalikes: routing,
    paramTypes: options.paramTypes ?? {},
    nameComponents: options.nameComponents ?? false,
    layouts: routing && layouts ? layoutSettings(layouts, context, shared) : undefined,
    overridden,
  }
}

export function pluginLayoutSettings(plugin: Options.PluginOptions, context: string): LayoutSettings {
  return layoutSettings(plugin.layouts, context, pagesSettings(plugin, context))
}

export function middlewareSettings({ middleware }: Options.PluginOptions, context: string): FileSettings {
  const dirs = (typeof middleware === 'object' && middleware.dirs) || 'src/middleware'
  return fileSettings(DEFAULTS, dirs, context, { extensions: SCRIPT_EXTENSIONS, importMode: 'sync' })
}

/**
 * Turns the plugin's `pages` options, which have the names of vite-plugin-pages, into the settings of a routing rule.
 */
export function pagesSettings(plugin: Options.PluginOptions, context: string): Settings {
  const { pages = {}, vueVersion, routerVersion } = plugin
  const { pagesDir, dirs, folder, nuxtStyle, replaceSquareBrackets: _, ...routing } = pages
  const pageExtensions = routing.routeStyle === 'vue-router' ? ['vue'] : ['vue', 'js']
  const options: Options.LoaderOptions = {
    vueVersion,
    routerVersion,
    ...routing,
    type: 'routing',
    folder: dirs ?? pagesDir ?? folder ?? 'src/pages',
    extensions: routing.extensions ?? ((routing.source ?? 'pages') === 'pages' ? pageExtensions : undefined),
    routeStyle: routing.routeStyle ?? (nuxtStyle ? 'nuxt2' : 'brackets'),
  }
  const [winner, ...losers] = Object.entries({ dirs, pagesDir, folder }).flatMap(([name, value]) => (value ? name : []))
  const overridden = losers.map((loser): [string, string] => [`pages.${loser}`, `pages.${winner}`])
  if (nuxtStyle && options.routeStyle !== 'nuxt2') overridden.push(['pages.nuxtStyle', 'pages.routeStyle'])
  const settings = loaderSettings(options, context, context, plugin)
  return { ...settings, id: `${idOf(plugin)} ${context}`, overridden: [...overridden, ...settings.overridden] }
}
