// Lets a running tab take in chunks that the build did not have when the tab was loaded.
import { hostOf } from './identify'
import { TAP_NAME, type Chunk, type ChunkFilter, type Compiler } from './bundler-types'

function passes(filter: ChunkFilter, chunk: Chunk): boolean {
  if (typeof filter === 'function') return filter(chunk)
  if (typeof filter !== 'string') return !!chunk.name && filter.test(chunk.name)
  return filter === 'all' || (filter === 'initial') === chunk.canBeInitial()
}

/**
 * While `isNeeded`, `splitChunks` leaves async chunks alone. It would move what a new page shares with others
 * into a new chunk, and so change the code of each module that loads one of those.
 */
export function keepAsyncChunksWhole(compiler: Compiler, isNeeded: () => boolean): void {
  function narrowed<Options>(options: Options, byDefault?: ChunkFilter): Options {
    const filter = (options as { chunks?: ChunkFilter } | undefined)?.chunks ?? byDefault
    if (!filter || filter === 'initial') return options
    return { ...options, chunks: (chunk: Chunk) => (!isNeeded() || chunk.canBeInitial()) && passes(filter, chunk) }
  }
  // By then the defaults are filled in, and not yet read.
  compiler.hooks.afterEnvironment.tap(TAP_NAME, () => {
    const { optimization } = compiler.options
    if (!optimization.splitChunks) return
    const groups = Object.entries(optimization.splitChunks.cacheGroups ?? {})
    const cacheGroups = Object.fromEntries(groups.map(([name, group]) => [name, narrowed(group)]))
    compiler.options.optimization = {
      ...optimization,
      splitChunks: { ...narrowed(optimization.splitChunks, 'async'), cacheGroups },
    }
  })
}

/** A hot update of webpack 4 cannot change the code that loads chunks, which a bundle has only if it has a chunk. */
export function needsSpareChunk(compiler: Compiler): boolean {
  return hostOf(compiler) === 'webpack 4'
}

interface Asset {
  source(): string | Buffer
  size(): number
}

export interface Webpack4Compilation {
  outputOptions: { chunkFilename: string; jsonpFunction: string }
  chunks: (Chunk & { files: string[]; getModules(): { id: string | number }[] })[]
  getAssets(): { name: string; info: { hotModuleReplacement?: boolean } }[]
  assets: Record<string, Asset>
  mainTemplate: { hooks: { requireEnsure: { tap(name: object, change: (code: string) => string): void } } }
  hooks: Record<'afterOptimizeChunkIds' | 'afterOptimizeAssets', { tap(name: string, listener: () => void): void }>
}

/** For the end of a build of webpack 4, which shares no classes of sources, and by then needs none. */
export function withLine(asset: Asset, line: string): Asset {
  return { source: () => asset.source() + line, size: () => asset.size() + line.length }
}

/** Goes into the function that loads a chunk, and has it wait for the style sheets that the chunk has named in `table`. */
const awaitStyles = (table: string): string => `
promises = [Promise.all(promises).then(function () {
  return Promise.all(((${table} || {})[chunkId] || []).map(function (file) {
    var link = document.createElement("link");
    link.rel = "stylesheet";
    link.href = __webpack_require__.p + file;
    var isThere = [].some.call(document.querySelectorAll("link[rel=stylesheet]"), function (other) {
      return other.href.split("?")[0] === link.href.split("?")[0];
    });
    return isThere || new Promise(function (resolve) {
      link.onload = link.onerror = resolve;
      document.head.appendChild(link);
    });
  }));
})];`

/**
 * On webpack 4, the code that loads chunks holds a table of their file names, and one of those with extracted styles.
 * While `isNeeded`, a chunk's file is named by its id alone, and the chunk itself names its style sheets.
 */
export function findNewChunks(compiler: Compiler, isNeeded: () => boolean): void {
  if (hostOf(compiler) !== 'webpack 4') return
  // The host writes no file again whose asset is the same object.
  const extended = new WeakMap<Asset, Asset>()
  compiler.hooks.thisCompilation.tap(TAP_NAME, (given) => {
    const compilation = given as unknown as Webpack4Compilation
    const { outputOptions, hooks, mainTemplate } = compilation
    const table = `self[${JSON.stringify(`${outputOptions.jsonpFunction}Styles`)}]`
    hooks.afterOptimizeChunkIds.tap(TAP_NAME, () => {
      const byId = outputOptions.chunkFilename.replace(/\[(?:name|(?:chunk|content)hash(?::\d+)?)\]/g, '[id]')
      if (isNeeded()) outputOptions.chunkFilename = byId
    })
    mainTemplate.hooks.requireEnsure.tap({ name: TAP_NAME, stage: 100 }, (code) =>
      isNeeded() ? code + awaitStyles(table) : code,
    )
    hooks.afterOptimizeAssets.tap(TAP_NAME, () => {
      for (const chunk of isNeeded() ? compilation.chunks : []) {
        const styles = chunk.files.filter((file) => /\.css(?:\?|$)/.test(file))
        const script = chunk.files.find((file) => /(?<!\.hot-update)\.js(?:\?|$)/.test(file))
        if (!styles.length || !script || chunk.canBeInitial()) continue
        const asset = compilation.assets[script]
        const line = `\n;(${table} = ${table} || {})[${JSON.stringify(chunk.id)}] = ${JSON.stringify(styles)};`
        if (!extended.has(asset)) extended.set(asset, withLine(asset, line))
        compilation.assets[script] = extended.get(asset)!
      }
    })
  })
}
