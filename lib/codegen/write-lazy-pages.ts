// Writes the modules of `lazyCompilation`. They skip the user's loaders, so they are ES5 except for `import()`.
import type { DeferredPage } from './pieces'
import { objectOf, propertyKey, quote } from './literal'

export const LAZY_REQUESTS = {
  list: 'virtual:generated-lazy-pages',
  page: 'virtual:generated-lazy-page',
  folder: 'virtual:generated-lazy-folder',
  spare: 'virtual:generated-lazy-spare',
}
/**
 * The URL at which the browser asks for a page. It is below the public path, so any proxy that reaches the bundles
 * reaches it too.
 */
export const LAZY_PAGES_ENDPOINT = '__vue_registration__/visit'

/** A function that gives the runtime's `LazyCalls`. It is defined after the user's loaders have run: see `writeLink`. */
const LINK = '__lazyPages__'
const CALLS = `${LINK}()`
const FOLDER_TAG = /\blazy-folder:(\w+)/g

/** Declares the link to the runtime, for a loader that checks types. */
export const LINK_DECLARATION = `declare const ${LINK}: () => { ${[
  'load(page: unknown): Promise<any>',
  'amd(pages: unknown[], done?: (...modules: any[]) => unknown, fail?: (error: any) => unknown): any',
  'ensure<Result>(pages: string[], run: () => Result): Result',
  'loaded<Module = any>(page: string): Module',
  'find(folder: string, request: unknown): unknown',
  'context(folder: string): { <Module = any>(key: string): Module; keys(): string[]; resolve(key: string): string; id: string }',
].join('; ')} };`

const folderTag = (id: string): string => quote(`lazy-folder:${id}`)

/** The code that replaces each form of lazy call. A pair of strings goes before and after the user's own expression. */
export const lazyCode = {
  import: `${CALLS}.load`,
  amd: `${CALLS}.amd`,
  page: quote,
  find: (folder: string): [string, string] => [`${CALLS}.find(${folderTag(folder)}, `, ')'],
  context: (folder: string): string => `${CALLS}.context(${folderTag(folder)})`,
  ensure: (ids: string[]): [string, string] => [`${CALLS}.ensure([${ids.map(quote).join(', ')}], () => `, ')'],
  loaded: (id: string): string => `${CALLS}.loaded(${quote(id)})`,
}

/** An expression for a function that has the page compiled, and loads it. */
export function writeDeferredPage(id: string): string {
  return `() => ${lazyCode.import}(${quote(id)})`
}

/**
 * Returns the code that links a module with lazy calls to the runtime, unless it is linked already. The runtime gets
 * the module's own `require`, so a page's hot update bubbles up to this module as it would without `lazyCompilation`.
 */
export function writeLink(code: string, isStrictModule: boolean): string {
  if (!code.includes(CALLS) || code.includes(`function ${CALLS}`)) return ''
  const folders = [...new Set([...code.matchAll(FOLDER_TAG)].map(([, id]) => quote(`${LAZY_REQUESTS.folder}/${id}`)))]
  const list = quote(LAZY_REQUESTS.list)
  const define = (body: string): string => `function ${CALLS} { ${body}.callsOf(__webpack_require__); }`
  if (isStrictModule) {
    const imports = [`import ${LINK}list from ${list};`, ...folders.map((folder) => `import ${folder};`)]
    return `\n${imports.join(' ')}\n${define(`return ${LINK}list`)}\n`
  }
  return `\n${define(`${folders.map((folder) => `require(${folder}); `).join('')}return require(${list})`)}\n;${CALLS};\n`
}

export interface ListModule {
  visited: string[]
  runtimeRequest: string
  /** Tells this build from others that a server, or one behind its proxy, may hold. */
  app: string
  /** The global function that hot updates call. */
  updateCallback?: string
  /** Whether the bundle has to be able to load chunks from the start. */
  needsSpareChunk: boolean
}

const requirePage = (id: string): string => `require(${quote(`${LAZY_REQUESTS.page}/${id}`)});`

/**
 * Writes the module that lists the visited pages. It accepts its own hot updates, so a first visit does not rerun the
 * app.
 */
export function writeListModule({ visited, runtimeRequest, app, updateCallback, needsSpareChunk }: ListModule): string {
  const bundle = objectOf([
    'hot: module.hot',
    'require: __webpack_require__',
    'instances: require.cache',
    'factories: __webpack_modules__',
    'loadChunk: function (id) { return __webpack_chunk_load__(id); }',
    'hash: function () { return __webpack_hash__; }',
    'publicPath: function () { return __webpack_public_path__; }',
    `endpoint: ${quote(`${LAZY_PAGES_ENDPOINT}?app=${app}`)}`,
    'runtimeId: typeof __webpack_runtime_id__ === "undefined" ? undefined : __webpack_runtime_id__',
    `updateCallback: ${updateCallback ? quote(updateCallback) : 'undefined'}`,
  ])
  return [
    `var runtime = require(${quote(runtimeRequest)});`,
    `runtime.connect(${bundle});`,
    'exports.callsOf = runtime.callsOf;',
    ...(needsSpareChunk ? [`exports.spare = function () { return import(${quote(LAZY_REQUESTS.spare)}); };`] : []),
    ...visited.map(requirePage),
    '',
  ].join('\n')
}

/**
 * Writes the small module that loads one page. Each page has its own, because the list module is replaced on every
 * first visit while other pages may still be loading.
 */
export function writePageModule(
  id: string,
  { file, request }: DeferredPage,
  chunkName: string,
  runtime: string,
): string {
  const page = objectOf([
    `moduleId: require.resolveWeak(${quote(request)})`,
    `isVueFile: ${file.endsWith('.vue')}`,
    `load: function () { return import(/* webpackChunkName: "${chunkName}" */ ${quote(request)}); }`,
  ])
  return `require(${quote(runtime)}).addPage(module.hot, ${quote(id)}, ${page});\n`
}

export interface FolderModule {
  /** The start of each request, as the user wrote it. */
  prefix: string
  /** The ids of pages, by their keys. */
  keys: Map<string, string>
  /** The pages that are compiled at the start all the same. */
  excluded: string[]
}

/**
 * Writes the replacement for webpack's context module. When a file is added or removed, its hot update bubbles up to
 * the modules that use it.
 */
export function writeFolderModule(id: string, { prefix, keys, excluded }: FolderModule, runtime: string): string {
  const pages = objectOf([...keys].map(([key, page]) => `${propertyKey(key)}: ${quote(page)}`))
  const add = `require(${quote(runtime)}).addFolder(${folderTag(id)}, module.id, ${quote(prefix)}, ${pages});`
  return [add, ...excluded.map(requirePage), ''].join('\n')
}
