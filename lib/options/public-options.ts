// The options as users write them. Editors show each field's comment.

export type ImportMode = 'sync' | 'async'
export type ImportModeOption<Mode = ImportMode> = Mode | ((path: string) => Mode)
/** For global components alone. */
export type GlobalImportMode = ImportMode | 'on-demand'
export type PrefetchOption = boolean | ((path: string) => boolean)
/** Gets `/form/test.vue`, the path below the folder. Gives nothing to leave the file out. */
export type NamingFunction = (
  path: string,
  where: {
    /** The scanned folder, from the context: `/src/components`. */
    folder: string
  },
) => string | string[] | false | null | undefined
/** The names of each file to take, by its path below the folder: `{ 'form/Input.vue': 'FormInput' }`. */
export type NamingTable = Record<string, string | string[] | false | null>
export type NamingOption = 'path' | 'file' | 'folder' | 'nuxt' | NamingFunction | NamingTable
export type ChunkNameOption = 'file' | 'folder' | false | ((path: string) => string | false | undefined)
export type BlockLang = 'json5' | 'json' | 'yaml' | 'yml'
export type RouteStyleName = 'classic' | 'legacy' | 'brackets' | 'nuxt2' | 'vue-router'

export type FolderOption =
  | string
  | {
      /** The folder's path or glob, from webpack's `context`. */
      dir: string
      /** Goes before the path and the name of each route in this folder. */
      baseRoute?: string
      /** Goes before the name of each component in this folder, in place of the `prefix` option. */
      prefix?: string
    }

/** A route record before it is written as code: a component is still the path of its file. */
export interface Route {
  /** The record's `path`, as the router takes it. */
  path: string
  /** The route's name. */
  name?: string
  /** The path of the page's file. */
  component?: string
  /** The paths of the files for named views, by view. */
  components?: Record<string, string>
  /** The nested routes. */
  children?: Route[]
  /** The route's meta fields. */
  meta?: Record<string, unknown>
  [field: string]: unknown
}

export type ExtendRoute = (route: Route, parent: Route | undefined) => Partial<Route> | void

export interface RouteRule {
  /** Matched against a page's absolute path, with forward slashes. A rule with none takes every page. */
  test?: RegExp | string
  /** The route's meta fields. The page's own are merged over them. */
  meta?: Record<string, unknown>
  /** Other fields of the route record, such as `path` or `name`. */
  route?: Record<string, unknown>
}

export interface VersionOptions {
  /** Vue's major version. Default: the installed one. Set it if you alias Vue to another package. */
  vueVersion?: 2 | 3
  /** Vue Router's major version. Default: the installed one. */
  routerVersion?: 3 | 4 | 5
}

export interface FileOptions<Mode = ImportMode> {
  /** Whether subfolders are scanned too. Default: `true`. */
  recursive?: boolean
  /** Takes only the files whose path below the folder matches. The path starts with a slash: `/form/index.vue`. */
  test?: RegExp | string
  /** Globs of the files and folders to leave out, matched against the path below the folder. */
  exclude?: string | string[]
  /** The file extensions to take, with or without the dot, such as `['vue', 'js']`. */
  extensions?: string[]
  /** When a file is loaded. A function gets its path from the context: `/src/pages/about.vue`. */
  importMode?: ImportModeOption<Mode>
  /** Which chunk a lazy file goes into: its own (`'file'`, the default), its top folder's, or an unnamed one (`false`). */
  chunkName?: ChunkNameOption
}

export interface LayoutsOptions extends FileOptions {
  /** The folders of layouts. The first wins a name. Default: `'src/layouts'`. */
  layoutsDirs?: string | string[]
  /** The layout of pages that name none. Default: `'default'`. */
  defaultLayout?: string
  /** Has `LayoutView` keep the pages whose `meta.keepAlive` is true. */
  keepAlive?:
    | boolean
    | {
        /** The most pages to keep. Beyond that, the one that was shown longest ago is dropped. */
        max?: number
      }
}

interface RoutingOptions<Mode = ImportMode> extends FileOptions<Mode>, VersionOptions {
  /** Has the browser fetch lazy files when it is idle. A function picks them by their path from the context. */
  prefetch?: PrefetchOption
  /** The start of generated variable names. Default: `'COMP'`, or `'ROUT'` for routes. */
  importPrefix?: string
  /** Joins the parts of a component's or a route's name. Default: `'-'`. */
  separator?: string
  /** The first rule whose `test` matches a page sets its `meta` and other fields of its route. */
  rules?: RouteRule[]
  /** Whether each file is a page (the default), a `routes.js` that exports records, or a `*.route` fragment. */
  source?: 'pages' | 'modules' | 'fragments'
  /** How file names become paths. Default: `'classic'` for the loader, `'brackets'` for the plugin's `pages`. */
  routeStyle?: RouteStyleName
  /** The language of a `<route>` block with no `lang`. Default: `'json5'`. */
  routeBlockLang?: BlockLang
  /** Puts the top-level index page in the main bundle, in the styles whose pages are lazy. Default: `true`. */
  syncIndex?: boolean
  /** Keeps the case of file names in paths. Default: `false`. */
  caseSensitive?: boolean
  /** Runs last, for each route. It may change the route, or return a new one or the fields that change. */
  extendRoute?: ExtendRoute
  /** Types for parameters such as `[lang=locale]`, each a RegExp that the value has to match. */
  paramTypes?: Record<string, RegExp>
  /** Gives each page that has no `name` its route's name, for `<KeepAlive include>` and devtools. */
  nameComponents?: boolean
}

/** The options of the loader, of `Register()` and of `transform()`. */
export interface LoaderOptions extends RoutingOptions<GlobalImportMode> {
  /** What the marker becomes: global registrations, routes, the files' default exports, or a directory index. */
  type: 'component' | 'directive' | 'filter' | 'routing' | 'modules' | 'index'
  /** The folders to scan, from webpack's `context`. Each may be a glob, such as `src/{shop,blog}/pages`. */
  folder: FolderOption | FolderOption[]
  /** The marker's text. Default: `//<ROUTING>` for routes, or else the type's name, as in `//<component>`. */
  replace?: string
  /** The variable that `.component()`, `.directive()` or `.filter()` is called on. Default: `'Vue'` on Vue 2, `'app'` on Vue 3. */
  app?: string
  /** Names `form/test.vue` as `form-test` (`'path'`, the default), `test` (`'file'`), `form` (`'folder'`) or `FormTest` (`'nuxt'`). */
  naming?: NamingOption
  /** Goes before each component's name. */
  prefix?: string
  /** Registers a component under its own `name`, if it has one. Default: `true`. */
  ownNames?: boolean
  /** For `type: 'modules'`: makes the stores in a folder the `modules` of the store with that folder's name. */
  nested?: boolean
  /** The variable that `.push()` is called on, for a marker outside an array. Default: `'routes'`. */
  array?: string
  /** Wraps the routes at the marker in layouts. */
  layouts?: boolean | LayoutsOptions
}

export interface PagesOptions extends RoutingOptions {
  /** Another name for `dirs`. */
  pagesDir?: FolderOption | FolderOption[]
  /** The folders of pages. Default: `'src/pages'`. */
  dirs?: FolderOption | FolderOption[]
  /** Another name for `dirs`. */
  folder?: FolderOption | FolderOption[]
  /** The same as `routeStyle: 'nuxt2'`. */
  nuxtStyle?: boolean
  /** Has no effect, as chunk names are always safe. It is accepted for configs from vite-plugin-pages. */
  replaceSquareBrackets?: boolean
}

/** As for unplugin-vue-components. The answer is checked when it comes. */
export type ResolveName = (name: string) => unknown
export type Resolver =
  | ResolveName
  | {
      /** Whether it is asked for tags or for directives. */
      type: 'component' | 'directive'
      /** Gets a name in PascalCase. Returns a request, `{ from, name, sideEffects }`, or nothing. */
      resolve: ResolveName
    }

export type NameTest = string | RegExp | ((name: string) => unknown)

export interface ComponentsOptions extends Pick<FileOptions, 'recursive' | 'test' | 'exclude' | 'extensions'> {
  /** The folders of components, or `[]` for none. The first wins a name. Default: `'src/components'`. */
  dirs?: FolderOption | FolderOption[]
  /** Names `shop/PriceTag.vue` as `PriceTag` (`'file'`, the default) or `ShopPriceTag` (`'path'`). */
  naming?: Exclude<NamingOption, 'folder'>
  /** Goes before each component's name. */
  prefix?: string
  /** The folders of directives, in which `click-outside.js` is `v-click-outside`. Default: `'src/directives'`. */
  directives?: FolderOption | FolderOption[]
  /** Resolvers as for unplugin-vue-components, asked in order for the names that no folder has. */
  resolvers?: (Resolver | Resolver[])[]
  /** The tags and directives that are left to Vue, by their names in PascalCase. */
  excludeNames?: NameTest | NameTest[]
}

export interface LazyCompilationOptions {
  /** Globs, from the context, of pages to compile at the start anyway. */
  exclude?: string | string[]
  /** Other origins whose pages may start a build, such as `'http://localhost:8000'`. */
  origins?: string | string[]
}

/** The options of `VueRegistrationPlugin`. It needs none to serve the loader's rules. */
export interface PluginOptions extends VersionOptions {
  /** The routes that `import routes from '~pages'` gives. */
  pages?: PagesOptions
  /** The layouts of `virtual:generated-layouts`. */
  layouts?: LayoutsOptions
  /** Imports the components and directives that a template uses, with no import lines. */
  components?: boolean | ComponentsOptions
  /** Runs the files that `meta.middleware` names before each navigation. */
  middleware?:
    | boolean
    | {
        /** The folders of middleware. Default: `'src/middleware'`. */
        dirs?: string | string[]
      }
  /** Under a dev server, compiles each lazy page on its first visit. */
  lazyCompilation?: boolean | LazyCompilationOptions
  /** The file to write the types of components and routes to, such as `'src/registration.d.ts'`. */
  dts?: string
  /** Who watches the folders: webpack (`'context'`), the plugin, or whichever is faster (`'auto'`, the default). */
  watch?: 'auto' | 'context' | 'chokidar'
}
