import path from 'node:path'
import { attempt } from '../../lib/diagnostics/diagnostic'
import { statOf } from '../../lib/scan/listing'
import { TAP_NAME, type Compiler } from '../../host/types'
import type { Generated } from './install'

/**
 * A file may come and go between the scan and the import, as in a branch switch. webpack 5 can then keep
 * the failed import until a restart, with no further event to correct it. This gives it another try.
 */
export function retryLostImports(compiler: Compiler, generated: Generated): void {
  let lost: string[] = []
  let lastTry = ''
  compiler.hooks.afterDone?.tap(TAP_NAME, (stats) => {
    const compilation = stats?.compilation
    if (!compilation?.errors.length) return void (lastTry = '')
    const faults = [...generated.values()]
      .map(({ module, disk }) => ({
        module,
        files: [...disk.listed]
          .map((file) => path.normalize(file))
          .filter((file) => compilation.missingDependencies.has(file)),
      }))
      .filter(({ files }) => files.length)
    const files = faults.flatMap((fault) => fault.files)
    // The same files in the same state would only fail again.
    const state = files.map((file) => `${file} ${attempt(() => statOf(file))?.ctimeMs}`).join()
    if (!files.length || state === lastTry) return
    lastTry = state
    lost = files
    for (const { module } of faults) module.invalidateBuild?.()
    setImmediate(() => compiler.watching?.invalidate())
  })
  compiler.hooks.watchRun.tap(TAP_NAME, () => {
    // webpack resolves again whatever depends on a modified file.
    if (lost.length) compiler.modifiedFiles = new Set([...(compiler.modifiedFiles ?? []), ...lost.splice(0)])
  })
}
