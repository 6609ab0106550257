// The one shape that the core reads: options with every default filled in.
import type { MarkerKind, MarkerType } from './marker-kinds'
import type * as Options from './public-options'
import type { Versions } from './versions'

/** Which files to take, and how to import them. */
export interface FileSettings {
  /** Equal for settings that are made from the same options, so that their readers can share one model. */
  id: string
  context: string
  folders: { dir: string; baseRoute: string; prefix?: string }[]
  /** From the `!` entries among the folders: globs on the path from the context. */
  omitted: string[]
  recursive: boolean
  test?: RegExp
  exclude: string[]
  /** With the dot, longest first. Unset: any extension. */
  extensions?: string[]
  /** Whether tests, stories and the scripts of .vue files count too. */
  takesEveryScript: boolean
  /** Whether to leave out no more than a bundler does behind a computed request. */
  takesLitter?: boolean
  /** Whether to look for `_folder.yaml` and its kin. */
  findsFolderFiles?: boolean
  /** Whether a folder that does not exist gets no warning. */
  mayBeMissing?: boolean
  /** Whether to note the files that may be meant as such. */
  findsLookalikes?: boolean
  importMode: Options.ImportModeOption<Options.GlobalImportMode>
  chunkName: Options.ChunkNameOption
  prefetch?: Options.PrefetchOption
}

/** The names of files, by their paths below the folder, with no leading slash. */
export type NameTable = Map<string, string[]>

/** Files that get names, and how. */
export interface NamedFiles extends FileSettings {
  naming: Exclude<Options.NamingOption, Options.NamingTable> | NameTable
  separator: string
  prefix: string
}

export interface LayoutSettings extends FileSettings {
  defaultLayout: string
  /** Whether the user chose it. */
  hasDefaultLayout: boolean
  keepAlive?: { max?: number }
  versions: Versions
  routeBlockLang: Options.BlockLang
  hasMiddleware: boolean
}

/** One rule of the loader, or the plugin's pages, with every default filled in. */
export interface Settings extends NamedFiles {
  type: MarkerType
  kind: MarkerKind
  versions: Versions
  marker: string
  /** What `.component()` or `.push()` is called on. */
  target: string
  /** With no marker in the file, the code may follow the declaration of `target`. */
  followsTarget: boolean
  importPrefix: string
  ownNames: boolean
  nested: boolean
  rules: { test?: RegExp; meta?: Record<string, unknown>; route?: Record<string, unknown> }[]
  source: 'pages' | 'modules' | 'fragments'
  routeStyle: Options.RouteStyleName
  /** Whether the user chose the style. */
  hasRouteStyle: boolean
  routeBlockLang: Options.BlockLang
  syncIndex: boolean
  caseSensitive: boolean
  extendRoute?: Options.ExtendRoute
  paramTypes: Record<string, RegExp>
  nameComponents: boolean
  /** Whether the plugin runs `meta.middleware`. Otherwise that is plain data. */
  hasMiddleware: boolean
  layouts?: LayoutSettings
  /** Options that another one overrides, each with that one. */
  overridden: [string, string][]
}
