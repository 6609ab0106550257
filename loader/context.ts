import type { RecordingDisk } from '../lib/scan/disk'

/** The plugin's offer to keep a module current. Each field says what the loader can then leave undone. */
export interface Tracking {
  /** The plugin watches the folders. */
  watches: boolean
  /** The plugin decides when the module is built again. */
  rebuilds: boolean
}

export interface Tracker {
  track(module: HostModule, loaderIndex: number, disk: RecordingDisk): Tracking
}

export interface HostModule {
  identifier(): string
  resource?: string
  buildInfo?: Record<string, unknown>
}

/** A registered symbol, because a project may load two copies of this package. */
export const TRACKER = Symbol.for('vue-registration.tracker')

export interface LoaderCompiler {
  options: {
    cache?: boolean | { type?: string }
    experiments?: { cache?: boolean | { type?: string } }
    entry?: unknown
  }
  parentCompilation?: { compiler: LoaderCompiler }
  [TRACKER]?: Tracker
}

/** What the loader uses of webpack 4, webpack 5, Rspack and thread-loader. Optional members are missing on one of them. */
export interface LoaderContext {
  rootContext: string
  resourcePath: string
  resourceQuery: string
  query: string | object
  mode?: string
  hot?: boolean
  sourceMap?: boolean
  loaders: { path: string; options?: unknown }[]
  loaderIndex: number
  getOptions?(): object
  callback(error: Error | null, code?: string, map?: unknown): void
  cacheable(flag: boolean): void
  addDependency(file: string): void
  addContextDependency(folder: string): void
  addMissingDependency?(file: string): void
  emitWarning(warning: Error): void
  emitError(error: Error): void
  _compiler?: LoaderCompiler
  _module?: Partial<HostModule>
}

/** Plugins are applied to the top compiler, not to the child compilers of other plugins. */
export function rootCompiler(compiler: LoaderCompiler | undefined): LoaderCompiler | undefined {
  return compiler?.parentCompilation ? rootCompiler(compiler.parentCompilation.compiler) : compiler
}
