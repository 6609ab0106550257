// Typing or deleting a tag makes modules that were in the build already join or leave a chunk. Each host gets the hot
// update for that wrong in a way of its own.
import path from 'node:path'
import { hostOf } from './identify'
import { probe } from './log'
import { TAP_NAME, type Chunk, type Compiler, type HostModule } from './bundler-types'

interface Webpack4Compilation {
  records: { moduleHashs?: Record<string, string>; chunkModuleIds?: Record<string, unknown[]> }
  chunks: { id: string; getModules(): { id: unknown; identifier(): string }[] }[]
  hooks: { beforeChunkAssets: { tap(name: string, listener: () => void): void } }
}

interface Webpack5Compilation {
  records: { hash?: string; chunkModuleHashes?: Record<string, string>; chunkModuleIds?: Record<string, unknown[]> }
  chunks: Set<Chunk>
  chunkGraph: { getChunkModules(chunk: Chunk): HostModule[]; getModuleId(module: HostModule): unknown }
  hooks: { beforeHash: { tap(name: string, listener: () => void): void } }
}

interface RspackCompilation {
  chunks: Iterable<Chunk>
  outputOptions: { path: string; module?: boolean }
  getAssets(): { name: string; info: { hotModuleReplacement?: boolean } }[]
  updateAsset(name: string, change: (source: unknown) => unknown): void
  hooks: { processAssets: { tapPromise(name: object, listener: () => Promise<void>): void } }
}

const SCRIPT = /(?<!\.hot-update)\.js$/

/**
 * webpack makes an update by comparing with its records. Version 4 sends no module that has only joined a chunk, and
 * takes one from the tab that has only left one.
 */
function correctOnWebpack4({ records: { moduleHashs, chunkModuleIds }, chunks }: Webpack4Compilation): void {
  if (!moduleHashs || !chunkModuleIds) return
  const existing = new Set(chunks.flatMap((chunk) => chunk.getModules().map(({ id }) => id)))
  for (const chunk of chunks.filter(({ id }) => chunkModuleIds[id])) {
    const [before, now] = [new Set(chunkModuleIds[chunk.id]), new Set(chunk.getModules().map(({ id }) => id))]
    for (const module of chunk.getModules()) if (!before.has(module.id)) delete moduleHashs[module.identifier()]
    // Those that stay are kept, as the next build reads these records too if this one changes nothing or fails.
    chunkModuleIds[chunk.id] = [...before].filter((id) => now.has(id) || !existing.has(id))
  }
}

/** For a module that has left a chunk, webpack 5.114 sends all that it imports as changed, such as the entry's Vue. */
function correctOnWebpack5(compiler: Compiler, { records, chunks, chunkGraph }: Webpack5Compilation): void {
  const { hash, chunkModuleHashes: hashes, chunkModuleIds } = records
  const field = 'records.chunkModuleHashes'
  if (!hash || !probe(compiler, hashes && chunkModuleIds, field, "deleting a global's tag may reload the app")) return
  const initial = [...chunks].filter((chunk) => chunk.canBeInitial())
  for (const chunk of chunks) {
    const ids = new Set(chunkGraph.getChunkModules(chunk).map((module) => chunkGraph.getModuleId(module)))
    if (initial.includes(chunk) || (chunkModuleIds![chunk.id] ?? []).every((id) => ids.has(id))) continue
    for (const entry of initial)
      for (const module of chunkGraph.getChunkModules(entry).filter((each) => !ids.has(chunkGraph.getModuleId(each))))
        hashes![`${chunk.id}|${module.identifier()}`] ??= hashes![`${entry.id}|${module.identifier()}`]
  }
}

/** Modules that are about to join a chunk: those of the async chunk with this name, and the one whose id ends so. */
export interface Joining {
  chunk: string
  idEnd: string
}

/** Rspack is like webpack 4, but has no records. So the update starts with the chunks that held those modules in the last build. */
function followOnRspack(compiler: Compiler, isNeeded: () => boolean, joining: Joining[]): (given: unknown) => void {
  let scripts: { name: Chunk['name']; file: string }[] = []
  // A file is still the last build's. If it is gone, the update fails as it would have.
  const read = (file: string): Promise<string> =>
    new Promise((resolve) => compiler.outputFileSystem.readFile(file, (_, text = '') => resolve(`${text}\n`)))

  async function holdersOf(wanted: Joining[], folder: string): Promise<string[]> {
    const texts = await Promise.all(scripts.map(({ file }) => read(path.join(folder, file))))
    const holders = wanted.flatMap(({ chunk, idEnd }) => [
      texts.find((_, at) => scripts[at].name === chunk),
      texts.find((text) => text.includes(`${idEnd}"(`) || text.includes(`${idEnd}":`)),
    ])
    return [...new Set(holders.flatMap((text) => text ?? []))]
  }

  async function prepend(compilation: RspackCompilation): Promise<void> {
    const [{ outputOptions, chunks }, wanted] = [compilation, joining.splice(0)]
    if (!isNeeded() || outputOptions.module) return
    const texts = wanted.length ? await holdersOf(wanted, outputOptions.path) : []
    scripts = [...chunks]
      .filter((chunk) => !chunk.canBeInitial())
      .flatMap(({ name, files }) => [...files].flatMap((file) => ({ name, file: file.replace(/\?.*/, '') })))
      .filter(({ file }) => SCRIPT.test(file))
    const { ConcatSource } = compiler.webpack!.sources
    for (const { name, info } of texts.length ? compilation.getAssets() : [])
      if (info.hotModuleReplacement && name.endsWith('.js'))
        compilation.updateAsset(name, (source) => new ConcatSource(...texts, source))
  }
  return (given) => {
    const compilation = given as RspackCompilation
    // After the hot updates are made, and before their source maps.
    compilation.hooks.processAssets.tapPromise({ name: TAP_NAME, stage: -100 }, () => prepend(compilation))
  }
}

/** Returns a function that notes modules which join a chunk in the running build. */
export function sendJoinedModules(compiler: Compiler, isNeeded: () => boolean): (modules: Joining) => void {
  if (compiler.rspack) {
    const joining: Joining[] = []
    compiler.hooks.thisCompilation.tap(TAP_NAME, followOnRspack(compiler, isNeeded, joining))
    return (modules) => joining.push(modules)
  }
  compiler.hooks.thisCompilation.tap(TAP_NAME, (given) => {
    const [old, current] = [given as unknown as Webpack4Compilation, given as unknown as Webpack5Compilation]
    if (hostOf(compiler) === 'webpack 4')
      old.hooks.beforeChunkAssets.tap(TAP_NAME, () => isNeeded() && correctOnWebpack4(old))
    else current.hooks.beforeHash.tap(TAP_NAME, () => isNeeded() && correctOnWebpack5(compiler, current))
  })
  return () => {}
}
