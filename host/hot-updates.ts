// Appends a note to each hot update that says which modules were edited, and which modules and stylesheets only moved.
// runtime/lazy/updates.ts reads it, and explains why.
import type { ModuleId } from '../runtime/lazy/bundle'
import { UPDATE_NOTE, type Edits, type UpdateNote } from '../runtime/lazy/updates'
import { ChunkMoves, type ChunkView } from './chunk-moves'
import { withLine, type Webpack4Compilation } from './chunks'
import { hostOf } from './identify'
import { probe } from './log'
import { keepCallbackOf } from './several-runtimes'
import { PageStyles, type ChunkedCompilation } from './page-styles'
import { TAP_NAME, type Chunk, type Compiler, type HostModule } from './bundler-types'

interface SealedCompilation extends ChunkedCompilation {
  modules: Iterable<HostModule>
  builtModules?: { has(module: HostModule): boolean }
  chunks: Iterable<Chunk>
  chunkGraph?: { getModuleId?(module: HostModule): ModuleId | null; getChunkModules(chunk: Chunk): HostModule[] }
  getAssets(): { name: string; info: { hotModuleReplacement?: boolean } }[]
  updateAsset(name: string, change: (source: unknown) => unknown): void
  hooks: { processAssets: { tap(name: object, listener: () => void): void } }
}

/** After the hot updates are made, and before their source maps. */
const STAGE = -100

const MAY_RELOAD = 'a first visit may reload the app'

const HOT_SCRIPT = /\.js(?:\?|$)/

/** Returns the name of the global function that hot update files call. */
export function updateCallbackOf({ options: { output } }: Compiler): string | undefined {
  return output.hotUpdateGlobal ?? output.hotUpdateFunction
}

const lineFor = (note: UpdateNote): string => `\n;self.${UPDATE_NOTE} = ${JSON.stringify(note)};`

function viewOf(chunk: Chunk, moduleIds: ChunkView['moduleIds']): ChunkView {
  return { id: chunk.id, hash: chunk.hash, isInitial: chunk.canBeInitial(), moduleIds }
}

/** Returns a function that lists, for each build, the modules edited since the last emitted build. */
function followEdits(compiler: Compiler): (compilation: SealedCompilation, ids: () => ModuleId[]) => Edits {
  const edited = new Set<ModuleId>()
  let previous: Set<ModuleId> | undefined
  compiler.hooks.emit.tap(TAP_NAME, () => edited.clear())
  return (compilation, ids) => {
    // No update leads to the first build, and Rspack takes long to hand over each module.
    if (!previous) {
      previous = new Set(ids())
      return { edited: [], pure: [] }
    }
    const { modules, builtModules, chunkGraph } = compilation
    const all = new Map<ModuleId, HostModule>()
    for (const module of modules) {
      const id = chunkGraph!.getModuleId!(module)
      if (id === null) continue
      all.set(id, module)
      if (builtModules!.has(module)) edited.add(id)
    }
    // Where a file has gone, code may differ because a request leads elsewhere now.
    const hasLostModules = [...previous].some((id) => !all.has(id))
    const isPure = ([id, module]: [ModuleId, HostModule]): boolean =>
      !!module.factoryMeta?.sideEffectFree &&
      !edited.has(id) &&
      !module.blocks?.length &&
      (!hasLostModules || /[\\/]node_modules[\\/]/.test(module.resource ?? ''))
    const [first] = all.values()
    const field = 'module.factoryMeta or module.blocks'
    const canTell = probe(compiler, !first || ('factoryMeta' in first && 'blocks' in first), field, MAY_RELOAD)
    // With `usedExports`, a module's own exports come and go too, and it cannot be given them later.
    const pure = !canTell || compiler.options.optimization.usedExports ? [] : [...all].filter(isPure)
    previous = new Set(all.keys())
    return { edited: [...edited], pure: pure.map(([id]) => id) }
  }
}

function annotateOnWebpack4(compilation: Webpack4Compilation, moves: ChunkMoves, styles: PageStyles): void {
  const views = compilation.chunks.map((chunk) => viewOf(chunk, () => chunk.getModules().map(({ id }) => id)))
  const note = { moves: moves.movesIn(views), styles: styles.changesIn(compilation) }
  for (const { name, info } of note.moves.length || note.styles ? compilation.getAssets() : []) {
    if (info.hotModuleReplacement && HOT_SCRIPT.test(name))
      compilation.assets[name] = withLine(compilation.assets[name], lineFor(note))
  }
}

export function annotateHotUpdates(
  compiler: Compiler,
  isNeeded: () => boolean,
  chunkNames: ReadonlyMap<string, string>,
): void {
  const [moves, styles, editsIn] = [new ChunkMoves(), new PageStyles(compiler, chunkNames), followEdits(compiler)]
  compiler.hooks.emit.tap(TAP_NAME, () => [moves, styles].forEach((each) => each.markEmitted()))

  function annotate(compilation: SealedCompilation): void {
    const { builtModules, chunkGraph, chunks } = compilation
    const field = 'compilation.builtModules or chunkGraph.getModuleId'
    if (!probe(compiler, builtModules && chunkGraph?.getModuleId, field, MAY_RELOAD)) return
    const idsIn = (chunk: Chunk): ModuleId[] =>
      chunkGraph!.getChunkModules(chunk).flatMap((module) => chunkGraph!.getModuleId!(module) ?? [])
    const views = [...chunks].map((chunk) => viewOf(chunk, () => idsIn(chunk)))
    const line = lineFor({
      moves: moves.movesIn(views),
      styles: styles.changesIn(compilation),
      edits: editsIn(compilation, () => moves.moduleIds),
    })
    const { ConcatSource } = compiler.webpack!.sources
    const runtimes = [...chunks].filter((chunk) => chunk.canBeInitial() && chunk.hasRuntime())
    const runtimeIn = new Map(runtimes.flatMap(({ id, files }) => [...files].map((file) => [file, id] as const)))
    for (const { name, info } of compilation.getAssets()) {
      if (!HOT_SCRIPT.test(name)) continue
      if (info.hotModuleReplacement) compilation.updateAsset(name, (source) => new ConcatSource(source, line))
      else if (runtimes.length > 1 && runtimeIn.has(name)) {
        const start = keepCallbackOf(runtimeIn.get(name)!, updateCallbackOf(compiler)!)
        compilation.updateAsset(name, (source) => new ConcatSource(start, source))
      }
    }
  }

  compiler.hooks.thisCompilation.tap(TAP_NAME, (given) => {
    const [old, current] = [given as unknown as Webpack4Compilation, given as unknown as SealedCompilation]
    if (hostOf(compiler) === 'webpack 4')
      old.hooks.afterOptimizeAssets.tap(TAP_NAME, () => isNeeded() && annotateOnWebpack4(old, moves, styles))
    else current.hooks.processAssets.tap({ name: TAP_NAME, stage: STAGE }, () => isNeeded() && annotate(current))
  })
}
