import { compilerOf, rootContextOf } from '../../host/loader-context'
import { pathKey } from '../../host/one-copy'
import type { LoaderContext } from '../../host/bundler-types'
import { withName } from '../../lib/codegen/write-on-demand'
import { getsImports } from '../../lib/components/on-demand/index-of-names'
import { presentable } from '../../lib/diagnostics/diagnostic'
import { findDemand } from '../../lib/inject/import-tags'
import { withSlashes } from '../../lib/paths'
import { TAGS_LOADER } from './on-demand-rules'
import { onDemandByCompiler } from './tag-answers'

export default function onDemandLoader(this: LoaderContext, code: string, map?: unknown): void {
  const compiler = compilerOf(this)
  const onDemand = compiler && onDemandByCompiler.get(compiler)
  // vue-loader copies this loader into its requests, where it may end up behind a cache. The outermost does the work.
  const isOutermost = this.loaders.findIndex(({ path }) => pathKey(path) === pathKey(TAGS_LOADER)) === this.loaderIndex
  const [context, file] = [rootContextOf(this), withSlashes(this.resourcePath)]
  // Of a .vue file's own module, only that of a global on Vue 2 comes here.
  if (file.endsWith('.vue') && !this.resourceQuery.includes('type=')) {
    const entry = onDemand?.globals.find((each) => each.file.path === file && !each.ownName)
    return this.callback(null, entry ? withName(code, entry) : code, map)
  }
  const mayHoldJsx = /\.[jt]sx$/.test(file) || /&lang=[jt]sx/.test(this.resourceQuery)
  const demand =
    onDemand &&
    isOutermost &&
    getsImports(file, context, onDemand.index) &&
    findDemand(code, file, mayHoldJsx, onDemand.settings.vue)
  if (!demand && isOutermost) onDemand?.typedTags?.note(this, [])
  if (!demand) return this.callback(null, code, map)
  const callback = this.async()
  onDemand.fill(this, demand).then(
    (filled) => callback(null, filled, map),
    (error) => callback(presentable(error, context)),
  )
}
