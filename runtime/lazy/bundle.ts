// What the generated modules of `lazyCompilation` hand over. All code in this folder runs in development alone.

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
  /** That of the build which the tab has got to. */
  hash(): string
  endpoint(): string
  updateCallback?: string
}

export function failure(reason: string): Error {
  return new Error(`[vue-registration] The page cannot be loaded: ${reason}`)
}
