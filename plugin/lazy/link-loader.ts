// A loader that links a module with lazy pages to our runtime. It pitches first and runs last, after Babel.
import { bypassCachesAndWorkers, hideFromTsLoader } from '../../host/loader-chain'
import { isStrictModule } from '../../host/module-identity'
import type { LoaderContext } from '../../host/bundler-types'
import { writeLink } from '../../lib/codegen/write-lazy-pages'
import { isOurs } from '../../loader/loader'
import { fileMayHoldLazyCalls } from './lazy-rules'

export function pitch(this: LoaderContext): void {
  bypassCachesAndWorkers(this, () => fileMayHoldLazyCalls(this.resourcePath))
}

export default function lazyLinkLoader(this: LoaderContext, code: string, map?: unknown): void {
  hideFromTsLoader(this, isOurs)
  this.callback(null, code + writeLink(code, isStrictModule(this)), map)
}
