// Lets a running tab take in chunks that the build did not have when the tab was loaded.
import { isPlainObject } from '../lib/plain-data'
import { hostOf } from './identify'
import { stylesheetsOf, type ChunkedCompilation } from './page-styles'
import { groupForStyles, type CacheGroup } from './style-chunks'
import { TAP_NAME, type Chunk, type ChunkFilter, type Compiler } from './bundler-types'

function passes(filter: ChunkFilter, chunk: Chunk): boolean {
  if (typeof filter === 'function') return filter(chunk)
  if (typeof filter !== 'string') return !!chunk.name && filter.test(chunk.name)
  return filter === 'all' || (filter === 'initial') === chunk.canBeInitial()
}

/**
 * Stops `splitChunks` from splitting async chunks while `isNeeded`. Otherwise the modules that a page comes to share
 * would move into a new chunk, which changes the code of every module that loads them. Only the extracted stylesheets
 * of pages are still split, as their order depends on it. Call it in `afterEnvironment`, when the defaults are filled in
 * and not yet read.
 */
export function keepAsyncChunksWhole(
  compiler: Compiler,
  isNeeded: () => boolean,
  isPageChunk: (chunk: Chunk) => boolean,
): void {
  function narrowed<Options>(options: Options, byDefault?: ChunkFilter): Options {
    const filter = (options as { chunks?: ChunkFilter } | undefined)?.chunks ?? byDefault
    if (!filter || filter === 'initial') return options
    return { ...options, chunks: (chunk: Chunk) => (!isNeeded() || chunk.canBeInitial()) && passes(filter, chunk) }
  }
  const { optimization } = compiler.options
  if (!optimization.splitChunks) return
  const groups = Object.entries(optimization.splitChunks.cacheGroups ?? {})
  const cacheGroups = Object.fromEntries(groups.map(([name, group]) => [name, narrowed(group)]))
  const { chunks = 'async' } = optimization.splitChunks
  for (const [name, group] of groups.filter(([, group]) => isPlainObject(group)) as [string, CacheGroup][]) {
    const filter = group.chunks ?? chunks
    if (filter === 'initial') continue
    const twin = groupForStyles(compiler, name, group, (chunk) => isPageChunk(chunk) && passes(filter, chunk))
    if (twin) cacheGroups[`${name}PageStyles`] = twin
  }
  compiler.options.optimization = {
    ...optimization,
    splitChunks: { ...narrowed(optimization.splitChunks, 'async'), cacheGroups },
  }
}

/**
 * Whether the bundle needs a dummy async chunk. webpack 4 emits its chunk-loading code only if there is one, and a hot
 * update cannot add that code later.
 */
export function needsSpareChunk(compiler: Compiler): boolean {
  return hostOf(compiler) === 'webpack 4'
}

interface Asset {
  source(): string | Buffer
  size(): number
}

export interface Webpack4Compilation extends ChunkedCompilation {
  outputOptions: { chunkFilename: string; jsonpFunction: string }
  chunks: (Chunk & { files: string[]; getModules(): { id: string | number }[] })[]
  getAssets(): { name: string; info: { hotModuleReplacement?: boolean } }[]
  assets: Record<string, Asset>
  mainTemplate: {
    hooks: Record<'bootstrap' | 'requireEnsure', { tap(name: object, change: (code: string) => string): void }>
  }
  hooks: Record<'afterOptimizeChunkIds' | 'afterOptimizeAssets', { tap(name: string, listener: () => void): void }>
}

/**
 * Appends a line to a finished asset of webpack 4. That version does not expose its source classes, and a plain object
 * is enough at this stage.
 */
export function withLine(asset: Asset, line: string): Asset {
  return { source: () => asset.source() + line, size: () => asset.size() + line.length }
}

/**
 * Goes into the function that loads a chunk, and has it wait for the style sheets that the chunk has named in `table`.
 * A comment holds their place, as chunks may arrive in another order than they were asked for.
 */
const awaitStyles = (table: string): string => `
var stylesPlace = typeof document !== "undefined" && document.head.appendChild(document.createComment(""));
promises = [Promise.all(promises).then(function () {
  if (!stylesPlace) return;
  var loads = ((${table} || {})[chunkId] || []).map(function (file) {
    var link = document.createElement("link");
    link.rel = "stylesheet";
    link.href = __webpack_require__.p + file;
    var isThere = [].some.call(document.querySelectorAll("link[rel=stylesheet]"), function (other) {
      return other.href.split("?")[0] === link.href.split("?")[0];
    });
    return isThere || new Promise(function (resolve) {
      link.onload = link.onerror = resolve;
      document.head.insertBefore(link, stylesPlace);
    });
  });
  document.head.removeChild(stylesPlace);
  return Promise.all(loads);
})];`

/**
 * Lets a running webpack 4 bundle load chunks that were added after it started. Its runtime has fixed tables of chunk
 * file names and stylesheets, so while `isNeeded`, files are named by chunk id and each chunk lists its own
 * stylesheets.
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
        const styles = stylesheetsOf(chunk)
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
