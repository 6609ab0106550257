import { isVueBlock, rootContextOf } from '../../host/loader-context'
import type { LoaderContext } from '../../host/bundler-types'
import { problems } from '../../lib/diagnostics/catalogue'
import { describe, plainError } from '../../lib/diagnostics/diagnostic'
import { removeDefinePage } from '../../lib/inject/remove-macro'
import { withSlashes } from '../../lib/paths'

export default function definePageLoader(this: LoaderContext, code: string, map?: unknown): void {
  const removed = removeDefinePage(code)
  // The table was made from the .vue file alone, so this call's guard would be lost.
  if (removed && isVueBlock(this) && !/\.vue(?:\.\w+)?$/.test(this.resourcePath))
    this.emitError(
      plainError(
        describe(rootContextOf(this), problems.definePageInScriptFile(), { file: withSlashes(this.resourcePath) }),
      ),
    )
  this.callback(null, removed ?? code, map)
}
