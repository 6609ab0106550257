import { isVueBlock, rootContextOf } from '../host/loader-context'
import type { LoaderContext } from '../host/bundler-types'
import { describeAll, plainError } from '../lib/diagnostics/diagnostic'
import type { Outcome } from '../lib/scan/job'

/**
 * Emits a job's warnings and errors, except the first error. It returns that one, for the caller to fail the module
 * with.
 */
export function report(loader: LoaderContext, { errors, warnings }: Outcome<unknown>): Error | undefined {
  const context = rootContextOf(loader)
  const [first, ...others] = describeAll(context, errors).map(plainError)
  if (!isVueBlock(loader)) {
    for (const warning of describeAll(context, warnings)) loader.emitWarning(plainError(warning))
    for (const error of others) loader.emitError(error)
  }
  return first
}
