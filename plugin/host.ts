// What the plugin uses of webpack 4, webpack 5 and Rspack. Optional members are missing on one of them.
import type { HostModule, LoaderCompiler } from '../loader/context'

interface Hook<Arguments extends unknown[]> {
  tap(name: string, listener: (...values: Arguments) => void): void
}

export interface Compilation {
  errors: Error[]
  warnings: Error[]
  hooks: { finishModules: Hook<[Iterable<HostModule>]> }
}

export interface Watching {
  invalidate(): void
  watchOptions?: { poll?: boolean | number }
}

export interface Compiler extends LoaderCompiler {
  context: string
  options: LoaderCompiler['options'] & {
    module: { rules: unknown[] }
    lazyCompilation?: unknown
    experiments?: { lazyCompilation?: unknown }
  }
  inputFileSystem?: { purge?(): void }
  watch(...values: unknown[]): Watching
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
    watchRun: Hook<[]>
    watchClose: Hook<[]>
    done: Hook<[]>
    shutdown?: Hook<[]>
  }
}

export const PLUGIN_NAME = 'VueRegistrationPlugin'
