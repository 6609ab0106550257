// Tells the browser which modules of a hot update were edited. runtime/lazy/updates.ts has the reason.
import { UPDATE_NOTE, type UpdateNote } from '../runtime/lazy/updates'
import { hostOf } from './identify'
import { probe } from './log'
import { TAP_NAME, type Compiler, type HostModule } from './types'

type ModuleId = UpdateNote['edited'][number]

interface SealedCompilation {
  modules: Iterable<HostModule>
  builtModules?: { has(module: HostModule): boolean }
  chunkGraph?: { getModuleId?(module: HostModule): ModuleId | null }
  getAssets(): { name: string; info: { hotModuleReplacement?: boolean } }[]
  updateAsset(name: string, change: (source: unknown) => unknown): void
  hooks: { processAssets: { tap(name: object, listener: () => void): void } }
}

/** After the hot updates are made, and before their source maps. */
const STAGE = -100

/** The global function that a hot update calls. webpack 4 sends no module that has not changed, so it needs no filter. */
export function updateCallbackOf(compiler: Compiler): string | undefined {
  return hostOf(compiler) === 'webpack 4' ? undefined : compiler.options.output.hotUpdateGlobal
}

export function annotateHotUpdates(compiler: Compiler, isNeeded: () => boolean): void {
  if (hostOf(compiler) === 'webpack 4') return
  /** Since the latest build that was emitted. One with errors may not be. */
  const edited = new Set<ModuleId>()
  let previous: Set<ModuleId> | undefined

  function noteOf(compilation: SealedCompilation): UpdateNote | undefined {
    const { modules, builtModules, chunkGraph } = compilation
    const field = 'compilation.builtModules or chunkGraph.getModuleId'
    if (!probe(compiler, builtModules && chunkGraph?.getModuleId, field, 'a first visit may reload the app')) return
    const all = new Map<ModuleId, HostModule>()
    for (const module of modules) {
      const id = chunkGraph!.getModuleId!(module)
      if (id === null) continue
      all.set(id, module)
      if (builtModules!.has(module)) edited.add(id)
    }
    // Where a file has gone, code may differ because a request leads elsewhere now.
    const hasLostModules = [...(previous ?? [])].some((id) => !all.has(id))
    const isPure = ([id, module]: [ModuleId, HostModule]): boolean =>
      !!module.factoryMeta?.sideEffectFree &&
      !edited.has(id) &&
      !module.blocks?.length &&
      (!hasLostModules || /[\\/]node_modules[\\/]/.test(module.resource ?? ''))
    const isFirst = !previous
    previous = new Set(all.keys())
    // With `usedExports`, a module's own exports come and go too, and it cannot be given them later.
    const pure = isFirst || compiler.options.optimization.usedExports ? [] : [...all].filter(isPure)
    return { edited: [...edited], pure: pure.map(([id]) => id) }
  }

  compiler.hooks.thisCompilation.tap(TAP_NAME, (given) => {
    const compilation = given as unknown as SealedCompilation
    compilation.hooks.processAssets.tap({ name: TAP_NAME, stage: STAGE }, () => {
      const note = isNeeded() && noteOf(compilation)
      if (!note) return
      const line = `\n;self.${UPDATE_NOTE} = ${JSON.stringify(note)};`
      for (const { name, info } of compilation.getAssets()) {
        if (info.hotModuleReplacement && /\.js(?:\?|$)/.test(name))
          compilation.updateAsset(name, (source) => new compiler.webpack!.sources.ConcatSource(source, line))
      }
    })
  })
  compiler.hooks.emit.tap(TAP_NAME, () => edited.clear())
}
