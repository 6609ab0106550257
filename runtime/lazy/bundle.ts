// The interface between the generated modules of `lazyCompilation` and its runtime. All code in this folder runs only
// in development.

export type ModuleId = string | number
export type Require = (id: ModuleId) => unknown
export type Factory = (module: { exports: object }, exports: object, require: Require) => void

export interface Hot {
  accept(): void
  dispose(callback: () => void): void
  status(): string
  addStatusHandler(handler: (status: string) => void): void
  check(apply: boolean): Promise<unknown>
}

export interface Bundle {
  hot: Hot
  require: Require
  instances: Record<ModuleId, { exports: object } | undefined>
  factories: Record<ModuleId, Factory | undefined>
  loadChunk(id: ModuleId): Promise<unknown>
  /** The hash of the latest build that this tab has applied. */
  hash(): string
  publicPath(): string
  /** Below the public path. */
  endpoint: string
  updateCallback?: string
  /** The id of the chunk that holds the runtime. webpack 4 has none. */
  runtimeId?: ModuleId
}

export function failure(reason: string): Error {
  return new Error(`[vue-registration] The page cannot be loaded: ${reason}`)
}
