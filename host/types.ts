// What this package uses of webpack 4, webpack 5, Rspack and thread-loader. An optional member is missing on one of them.

interface Hook<Arguments extends unknown[]> {
  tap(name: string, listener: (...values: Arguments) => void): void
}

export const TAP_NAME = 'VueRegistrationPlugin'

export interface HostModule {
  identifier(): string
  resource?: string
  buildInfo?: Record<string, unknown>
  invalidateBuild?(): void
}

export interface Compilation {
  errors: Error[]
  warnings: Error[]
  fileDependencies: Iterable<string>
  contextDependencies: Iterable<string>
  missingDependencies: Iterable<string> & { has(file: string): boolean }
  hooks: { finishModules: Hook<[Iterable<HostModule>]> }
}

export interface Watching {
  invalidate(): void
  closed?: boolean
  watcher?: { close(): void } | null
  watch?(files: Iterable<string>, folders: Iterable<string>, missing: Iterable<string>): void
  watchOptions?: { poll?: boolean | number }
}

interface Features {
  cache?: boolean | { type?: string }
  lazyCompilation?: unknown
}

export interface Compiler {
  context: string
  options: Features & { entry?: unknown; module: { rules: unknown[] }; experiments?: Features }
  parentCompilation?: { compiler: Compiler }
  inputFileSystem?: { purge?(paths?: string[]): void }
  watch(...values: unknown[]): Watching
  watchMode?: boolean
  watching?: Watching
  modifiedFiles?: ReadonlySet<string>
  removedFiles?: ReadonlySet<string>
  rspack?: unknown
  webpack?: {
    NormalModule: { getCompilationHooks(compilation: Compilation): { needBuild?: Hook<[HostModule]> } }
  }
  hooks: {
    afterEnvironment: Hook<[]>
    normalModuleFactory: Hook<[{ hooks: { beforeResolve: Hook<[{ request: string } | undefined]> } }]>
    thisCompilation: Hook<[Compilation]>
    compilation: Hook<[Compilation]>
    invalid: Hook<[]>
    watchRun: Hook<[]>
    watchClose: Hook<[]>
    done: Hook<[]>
    afterDone?: Hook<[{ compilation: Compilation } | undefined]>
    shutdown?: Hook<[]>
  }
}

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
  _compiler?: Compiler
  _module?: HostModule
}

/** The compiler that plugins were applied to. In a worker there is none, only a stand-in with no hooks. */
export function compilerOf({ _compiler }: LoaderContext): Compiler | undefined {
  let compiler = _compiler
  while (compiler?.parentCompilation) compiler = compiler.parentCompilation.compiler
  return compiler?.hooks ? compiler : undefined
}
