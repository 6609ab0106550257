// A loader that pitches first, and makes modules with generated code skip cache-loader and thread-loader.
import path from 'node:path'
import { bypassCachesAndWorkers } from '../../host/loader-chain'
import { rootContextOf } from '../../host/loader-context'
import { pathKey } from '../../host/one-copy'
import type { LoaderContext } from '../../host/bundler-types'
import { loaderSettings } from '../../lib/options/normalize'
import { attempt } from '../../lib/diagnostics/diagnostic'
import { ownFile } from '../../lib/own-files'
import { withSlashes } from '../../lib/paths'
import { placesIn } from '../../lib/project/marker-files'
import { findRegistration } from '../../loader/registered-loaders'

const VIRTUAL_LOADER = ownFile('plugin/loaders/virtual-module.js')

/** A rule such as `test: /index.js/` matches many files, and those with no marker keep their cache and their workers. */
function getsCode(loader: LoaderContext): boolean {
  const file = withSlashes(loader.resourcePath)
  return loader.loaders.some(({ path: chained }) => {
    const rule = findRegistration(chained)
    if (!rule) return pathKey(chained) === pathKey(VIRTUAL_LOADER)
    return attempt(() => placesIn(file, loaderSettings(rule.options, rootContextOf(loader), path.dirname(file))).length)
  })
}

export function pitch(this: LoaderContext): void {
  bypassCachesAndWorkers(this, () => getsCode(this))
}
