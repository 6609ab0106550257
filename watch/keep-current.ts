import { keepOutOfCacheLoader } from '../host/loader-chain'
import { compilerOf } from '../host/loader-context'
import type { LoaderContext } from '../host/bundler-types'
import type { Build, Outcome } from '../lib/scan/job'
import { declareForWorker } from './dependencies'
import { PartStore } from './part-store'
import { sessionOf } from './session'

/** Runs the generator for a module, and sees to it that the module is built again when its result would change. */
export function keepCurrent<Value>(loader: LoaderContext, generate: Build<Value>): Outcome<Value> {
  const compiler = compilerOf(loader)
  const session = compiler && sessionOf(compiler)
  const { outcome, disks } = (session?.parts ?? new PartStore()).run(generate)
  // After an error too, so that the save that mends it is noticed.
  if (disks.length) {
    keepOutOfCacheLoader(loader)
    if (session) session.track(loader, disks)
    else declareForWorker(loader, disks)
  }
  return outcome
}
