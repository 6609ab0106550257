// What this package uses of webpack 4, webpack 5, Rspack and thread-loader. An optional member is missing on one of them.

interface Hook<Arguments extends unknown[]> {
  tap(name: string | { name: string; stage: number }, listener: (...values: Arguments) => void): void
  tapPromise(name: string | { name: string; stage: number }, listener: (...values: Arguments) => Promise<void>): void
  taps?: { name: string }[]
}

interface NeedBuild extends Hook<[HostModule]> {
  tapAsync(
    name: string,
    listener: (module: HostModule, context: unknown, done: (error?: unknown, isDue?: true) => void) => void,
  ): void
}

export const TAP_NAME = 'VueRegistrationPlugin'

export interface HostModule {
  identifier(): string
  resource?: string
  context?: string
  type?: string
  blocks?: unknown[]
  factoryMeta?: { sideEffectFree?: boolean }
  buildInfo?: Record<string, unknown>
  invalidateBuild?(): void
}

export interface Chunk {
  id: string | number
  hash: string
  contentHash: Record<string, string>
  name?: string | null
  files: Iterable<string>
  canBeInitial(): boolean
  hasRuntime(): boolean
}

export type ChunkFilter = string | RegExp | ((chunk: Chunk) => boolean)

export interface Compilation {
  compiler: Compiler
  hash?: string
  modules: Iterable<HostModule>
  findModule?(identifier: string): HostModule | undefined
  errors: Error[]
  warnings: Error[]
  fileDependencies: Iterable<string> & { add(file: string): void; addAll?(files: string[]): void }
  contextDependencies: { add(folder: string): void }
  missingDependencies: Iterable<string> & { add(file: string): void }
  hooks: { finishModules: Hook<[Iterable<HostModule>]> }
}

export type Ignored = string | RegExp | ((file: string) => boolean)

export interface Watching {
  invalidate(): void
  watcher?: { close(): void } | null
  pausedWatcher?: { close(): void } | null
  watchOptions?: { poll?: boolean | number; ignored?: Ignored | Ignored[] }
}

interface Features {
  cache?: boolean | { type?: string; version?: string }
  lazyCompilation?: unknown
}

/** What a module is made from, once its request is resolved. */
export interface CreateData {
  resource?: string
  userRequest?: string
  context?: string
}

export interface ResolveData extends CreateData {
  request: string
  createData?: CreateData
}

export interface ModuleFactory {
  hooks: Record<'beforeResolve' | 'afterResolve', Hook<[ResolveData | undefined]>>
}

export interface ResolveOptions {
  extensions?: string[]
  mainFiles?: string[]
  modules?: string[]
  alias?: Record<string, unknown> | { name: string; alias: unknown }[]
  byDependency?: Record<string, ResolveOptions | undefined>
}

export interface Resolver {
  resolve(
    info: object,
    directory: string,
    request: string,
    context: object,
    done: (error: unknown, found?: string | false) => void,
  ): void
}

export interface Compiler {
  context: string
  options: Features & {
    mode?: string
    entry?: unknown
    module: { rules: unknown[] }
    plugins?: unknown[]
    experiments?: Features
    devServer?: unknown
    name?: string
    output: { path?: string; publicPath?: unknown; hotUpdateGlobal?: string; hotUpdateFunction?: string }
    resolve: ResolveOptions
    optimization: {
      usedExports?: boolean | string
      splitChunks?: false | { chunks?: ChunkFilter; cacheGroups?: Record<string, unknown> }
    }
    infrastructureLogging?: { level?: string }
  }
  outputFileSystem: { readFile(file: string, done: (error: unknown, content?: Buffer | string) => void): void }
  getInfrastructureLogger(name: string): Record<'info' | 'warn', (message: string) => void>
  resolverFactory: { get(type: 'normal' | 'context', options: object): Resolver }
  isChild?(): boolean
  parentCompilation?: { compiler: Compiler }
  inputFileSystem?: { purge?(paths?: string[]): void; readFileSync?(file: string): Buffer | string }
  watch(...values: unknown[]): Watching
  watching?: Watching
  modifiedFiles?: ReadonlySet<string>
  removedFiles?: ReadonlySet<string>
  fileTimestamps?: Map<string, unknown>
  rspack?: {
    NormalModuleReplacementPlugin: new (
      pattern: RegExp,
      change: (data: ResolveData) => void,
    ) => { apply(compiler: Compiler): void }
  }
  webpack?: {
    version: string
    sources: { ConcatSource: new (...parts: unknown[]) => unknown }
    NormalModule: { getCompilationHooks(compilation: Compilation): { needBuild?: NeedBuild } }
  }
  hooks: {
    afterEnvironment: Hook<[]>
    normalModuleFactory: Hook<[ModuleFactory]>
    thisCompilation: Hook<[Compilation]>
    compilation: Hook<[Compilation]>
    afterCompile: Hook<[Compilation]>
    emit: Hook<[Compilation]>
    beforeRun: Hook<[]>
    watchRun: Hook<[]>
    watchClose: Hook<[]>
    done: Hook<[{ compilation: Compilation }]>
    failed: Hook<[]>
    assetEmitted?: Hook<[]>
    shutdown?: Hook<[]>
  }
}

export type LoaderFunction = (this: LoaderContext, source: string, map?: unknown) => unknown

/** A loader in a module's chain. They pitch from the first to the last, and then run from the last to the first. */
export interface ChainedLoader {
  path: string
  options?: unknown
  normal?: LoaderFunction | null
  pitchExecuted?: boolean
  normalExecuted?: boolean
}

export interface LoaderContext {
  rootContext?: string
  /** thread-loader 2 gives the root context here. */
  options?: { context?: string }
  'thread-loader'?: boolean
  request: string
  resourcePath: string
  resourceQuery: string
  query: string | object
  mode?: string
  hot?: boolean
  target?: string
  sourceMap?: boolean
  loaders: ChainedLoader[]
  loaderIndex: number
  callback(error: Error | null, code?: string, map?: unknown): void
  async(): LoaderContext['callback']
  cacheable(flag: boolean): void
  clearDependencies(): void
  addDependency(file: string): void
  addContextDependency(folder: string): void
  addMissingDependency?(file: string): void
  emitWarning(warning: Error): void
  emitError(error: Error): void
  _compiler?: Compiler
  _module?: HostModule
}
