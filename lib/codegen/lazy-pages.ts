import type { Bundling, DeferredPage } from './code'
import { objectOf, quote } from './literal'
import { Scope } from './scope'

export const LAZY_PAGES_REQUEST = 'virtual:generated-lazy-pages'
/** Below the public path, so that whatever leads to the bundles leads here too. */
export const LAZY_PAGES_ENDPOINT = '__vue_registration__/visit'

/** An expression for a function that has the page compiled, and loads it. */
export function writeDeferredPage(id: string, scope: Scope): string {
  return `() => ${scope.importNamed(LAZY_PAGES_REQUEST, 'loadPage')}(${quote(id)})`
}

/** The module that imports the visited pages. It takes its own hot updates, so the app is not run again. */
export function writeLazyPagesModule(
  visited: Map<string, DeferredPage>,
  inChunks: boolean,
  directory: string,
  bundling: Bundling,
): string {
  const scope = new Scope({ directory, prefix: 'LAZY', bundling })
  const loaderOf = ({ file, chunkName }: DeferredPage): string =>
    inChunks
      ? scope.reference({ file, lazy: true }, chunkName)
      : `() => import(/* webpackMode: "eager" */ ${quote(scope.requestOfFile(file))})`
  const loaders = [...visited].map(([id, page]) => `${quote(id)}: ${loaderOf(page)}`)
  const connect = scope.importRuntime('lazy', 'connectLazyPages')
  const endpoint = `() => __webpack_public_path__ + ${quote(LAZY_PAGES_ENDPOINT)}`
  return [...scope.header, `export const loadPage = ${connect}(module.hot, ${endpoint}, ${objectOf(loaders)});\n`].join(
    '\n',
  )
}
