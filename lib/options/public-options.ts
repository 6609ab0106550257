// The options as users write them.
import type { RouteStyleName } from './route-styles'

export type ImportMode = 'sync' | 'async'
export type ImportModeOption<Mode = ImportMode> = Mode | ((path: string) => Mode)
/** For global components alone. */
export type GlobalImportMode = ImportMode | 'on-demand'
export type PrefetchOption = boolean | ((path: string) => boolean)
/** Gets the path below the folder, such as `/form/test.vue`. Gives nothing to leave the file out. */
export type NamingFunction = (path: string) => string | string[] | false | null | undefined
export type ChunkNameOption = 'file' | 'folder' | false | ((path: string) => string | false | undefined)
export type BlockLang = 'json5' | 'json' | 'yaml' | 'yml'
export type FolderOption = string | { dir: string; baseRoute?: string }

/** A route record before it is written as code: a component is still the path of its file. */
export interface Route {
  path: string
  name?: string
  component?: string
  components?: Record<string, string>
  children?: Route[]
  meta?: Record<string, unknown>
  [field: string]: unknown
}

export type ExtendRoute = (route: Route, parent: Route | undefined) => Partial<Route> | void

export interface RouteRule {
  test?: RegExp | string
  meta?: Record<string, unknown>
  route?: Record<string, unknown>
}

export interface VersionOptions {
  vueVersion?: 2 | 3
  routerVersion?: 3 | 4 | 5
}

export interface FileOptions<Mode = ImportMode> {
  recursive?: boolean
  test?: RegExp | string
  exclude?: string | string[]
  extensions?: string[]
  importMode?: ImportModeOption<Mode>
  chunkName?: ChunkNameOption
}

export interface LayoutsOptions extends FileOptions {
  layoutsDirs?: string | string[]
  defaultLayout?: string
  /** Has `LayoutView` keep the pages whose `meta.keepAlive` is true. */
  keepAlive?: boolean | { max?: number }
}

interface RoutingOptions<Mode = ImportMode> extends FileOptions<Mode>, VersionOptions {
  prefetch?: PrefetchOption
  importPrefix?: string
  separator?: string
  rules?: RouteRule[]
  source?: 'pages' | 'modules' | 'fragments'
  routeStyle?: RouteStyleName
  routeBlockLang?: BlockLang
  syncIndex?: boolean
  caseSensitive?: boolean
  extendRoute?: ExtendRoute
  paramTypes?: Record<string, RegExp>
  nameComponents?: boolean
}

export interface LoaderOptions extends RoutingOptions<GlobalImportMode> {
  type: 'component' | 'routing' | 'modules' | 'index'
  folder: FolderOption | FolderOption[]
  replace?: string
  app?: string
  naming?: 'path' | 'file' | 'folder' | NamingFunction
  prefix?: string
  ownNames?: boolean
  array?: string
  layouts?: boolean | LayoutsOptions
}

export interface PagesOptions extends RoutingOptions {
  pagesDir?: FolderOption | FolderOption[]
  dirs?: FolderOption | FolderOption[]
  folder?: FolderOption | FolderOption[]
  nuxtStyle?: boolean
  replaceSquareBrackets?: boolean
}

/** As for unplugin-vue-components. The answer is checked when it comes. */
export type ResolveName = (name: string) => unknown
export type Resolver = ResolveName | { type: 'component' | 'directive'; resolve: ResolveName }

export type NameTest = string | RegExp | ((name: string) => unknown)

export interface ComponentsOptions extends Pick<FileOptions, 'recursive' | 'test' | 'exclude' | 'extensions'> {
  dirs?: FolderOption | FolderOption[]
  naming?: 'path' | 'file' | NamingFunction
  prefix?: string
  directives?: FolderOption | FolderOption[]
  resolvers?: (Resolver | Resolver[])[]
  excludeNames?: NameTest | NameTest[]
}

export interface LazyCompilationOptions {
  exclude?: string | string[]
  origins?: string | string[]
}

export interface PluginOptions extends VersionOptions {
  pages?: PagesOptions
  layouts?: LayoutsOptions
  components?: boolean | ComponentsOptions
  middleware?: boolean | { dirs?: string | string[] }
  lazyCompilation?: boolean | LazyCompilationOptions
  dts?: string
  watch?: 'auto' | 'context' | 'chokidar'
}
