import { TAP_NAME, type Compilation, type Compiler } from '../host/bundler-types'
import { attempt } from '../lib/diagnostics/diagnostic'
import { isInPackage, withSlashes } from '../lib/paths'
import { readCachedFact, type Extract } from '../lib/scan/read-file'
import { isSource } from '../lib/scan/scan'
import { sessionOf } from '../watch/session'

/**
 * After each build, runs `extract` on the app's own files and reports the results. It reads from disk, since their
 * loaders may have run in a worker or an earlier process. After a save it rereads only the saved file.
 */
export function inspectSources<Fact>(
  compiler: Compiler,
  extract: Extract<Fact | undefined>,
  isNeeded: () => boolean,
  report: (facts: Map<string, Fact>, compilation: Compilation) => void,
): void {
  const context = withSlashes(compiler.context)
  /** By the host's own spelling. A file that is not the app's has no `file`. */
  let known = new Map<string, { file?: string; fact?: Fact }>()
  compiler.hooks.afterCompile.tap({ name: TAP_NAME, stage: -10 }, (compilation) => {
    if (compilation.compiler !== compiler) return
    if (!isNeeded()) return known.clear()
    const { host } = sessionOf(compiler)
    const changes = host.tellsChanges ? new Set(host.changes) : undefined
    const facts = new Map<string, Fact>()
    // A file that has left the build may change unheard, so it is forgotten.
    const before = known
    known = new Map()
    for (const given of compilation.fileDependencies) {
      let entry = before.get(given)
      if (!entry || (entry.file && (changes?.has(entry.file) ?? true))) {
        const file = withSlashes(given)
        const isOwn = isSource(file) && !isInPackage(context, file)
        entry = isOwn ? { file, fact: attempt(() => readCachedFact(file, extract)) } : {}
      }
      known.set(given, entry)
      if (entry.fact !== undefined) facts.set(entry.file!, entry.fact)
    }
    report(facts, compilation)
  })
}
