// A loader that rewrites a file's lazy calls to use our runtime, before Babel can turn `import()` into `require`.
import { putLinterFirst } from '../../host/loader-chain'
import { isBundledAsCode } from '../../host/module-identity'
import type { LoaderContext } from '../../host/bundler-types'
import { readLazyCalls } from '../../lib/lazy/rewrite-calls'
import { chainMaps } from '../../lib/inject/splice'
import { withSlashes } from '../../lib/paths'
import { isOurs } from '../../loader/loader'
import { lazyPagesFor } from './lazy-pages'

export default function lazyCallsLoader(this: LoaderContext, source: string, map?: unknown): unknown {
  const linter = putLinterFirst(this, isOurs)
  if (linter) return linter(source, map)
  const lazyPages = lazyPagesFor(this)
  if (!lazyPages || !isBundledAsCode(this)) return this.callback(null, source, map)
  const file = withSlashes(this.resourcePath)
  const lazyFile = readLazyCalls(source, file)
  const callback = this.async()
  lazyPages.defer(this, lazyFile).then((deferred) => {
    if (!deferred) return callback(null, source, map)
    callback(null, deferred.code, this.sourceMap ? chainMaps(deferred.createMap(), file, map) : undefined)
  }, callback)
}
