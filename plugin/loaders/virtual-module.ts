// The loader of virtual modules. It returns the text from its pitch, so the user's pre-loaders, such as a linter, are
// skipped and the others run.
import path from 'node:path'
import { leaveOutLinters } from '../../host/loader-chain'
import { compilerOf } from '../../host/loader-context'
import { takeForScript } from '../../host/request-hooks'
import type { LoaderContext } from '../../host/bundler-types'
import { withSlashes } from '../../lib/paths'
import { bundlingOf } from '../../loader/bundling'
import { report } from '../../loader/emit-findings'
import { keepCurrent } from '../../watch/keep-current'
import { servedModules, splitServedName } from '../served-modules'

export function pitch(this: LoaderContext): void {
  const [name, variant] = splitServedName(String(this.query).slice(1))
  const served = servedModules.get(compilerOf(this)!)!.get(name)!
  // Rspack would watch the module's own path, where there is no file.
  this.clearDependencies()
  leaveOutLinters(this)
  takeForScript(this)
  const directory = withSlashes(path.dirname(this.resourcePath))
  const outcome = keepCurrent(this, (job) =>
    served.write({ loader: this, directory, bundling: bundlingOf(this), job, variant }),
  )
  const error = report(this, outcome)
  const text = outcome.value ?? served.lastGood
  if (!variant) served.lastGood = text
  if (error && !text) return this.callback(error)
  // A module that throws cannot take the next hot update, so a half-typed block would cost the app its state.
  if (error) {
    this.emitError(error)
    this.cacheable(false)
  }
  this.callback(null, text)
}
