// The options as users write them.
import type { RouteStyleName } from './route-styles'

export type ImportMode = 'sync' | 'async'
export type ImportModeOption = ImportMode | ((path: string) => ImportMode)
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

export interface FileOptions {
  recursive?: boolean
  test?: RegExp | string
  exclude?: string | string[]
  extensions?: string[]
  importMode?: ImportModeOption
  chunkName?: ChunkNameOption
}

export interface LayoutsOptions extends FileOptions {
  layoutsDirs?: string | string[]
  defaultLayout?: string
  /** Has `LayoutView` keep the pages whose `meta.keepAlive` is true. */
  keepAlive?: boolean | { max?: number }
}

interface RoutingOptions extends FileOptions, VersionOptions {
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

export interface LoaderOptions extends RoutingOptions {
  type: 'component' | 'routing' | 'modules' | 'index'
  folder: FolderOption | FolderOption[]
  replace?: string
  app?: string
  naming?: 'path' | 'file' | 'folder'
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
  naming?: 'path' | 'file'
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
