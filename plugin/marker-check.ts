import { filesBuiltBy } from '../host/module-identity'
import { buildsLazily } from '../host/watcher'
import { problems } from '../lib/diagnostics/catalogue'
import { attempt, describe, plainError } from '../lib/diagnostics/diagnostic'
import type { Settings } from '../lib/options/settings'
import { markedFiles, placesIn } from '../lib/project/marker-files'
import { settingsOf, type Project } from '../lib/project/project'
import { TAP_NAME, type Compiler } from '../host/bundler-types'

/** Whether a file has the marker. A syntax error counts as yes, since the loader reports it. */
function holdsMarker(file: string, settings: Settings): boolean {
  return attempt(() => placesIn(file, settings).length > 0) ?? true
}

/**
 * Warns of each rule whose marker is in no file of the build. It reads the files, since the loader may have run in a
 * worker or an earlier process. If the build `isPartial`, a marker anywhere in the project counts.
 */
export function warnOfMissingMarkers(compiler: Compiler, project: Project, isPartial: () => boolean): void {
  /** By rule: the file that had its marker. It is kept, as a child compiler does not run in every build. */
  const lastFound = new Map<string, string | undefined>()
  let missing = new Map<string, Settings>()

  compiler.hooks.thisCompilation.tap(TAP_NAME, () => {
    missing = new Map()
    for (const rule of buildsLazily(compiler) ? [] : project.rules) {
      const settings = attempt(() => settingsOf(rule, project))
      const known = lastFound.get(rule.name)
      if (settings && !(known && holdsMarker(known, settings))) missing.set(rule.name, settings)
    }
  })
  // Child compilers inherit this tap.
  compiler.hooks.compilation.tap(TAP_NAME, (compilation) => {
    compilation.hooks.finishModules.tap(TAP_NAME, (modules) => {
      for (const [name, settings] of missing) {
        const found = [...filesBuiltBy(name, modules)].find((file) => holdsMarker(file, settings))
        lastFound.set(name, found)
        if (found) missing.delete(name)
      }
    })
  })
  compiler.hooks.afterCompile.tap(TAP_NAME, (compilation) => {
    if (compilation.compiler !== compiler) return
    for (const rule of project.rules) {
      const settings = missing.get(rule.name)
      if (!settings) continue
      if (isPartial()) lastFound.set(rule.name, markedFiles(rule, settings)[0])
      if (lastFound.get(rule.name)) continue
      const { marker, folders } = settings
      const problem = problems.markerNotFound(marker, folders.map(({ dir }) => dir).join(', '))
      compilation.warnings.push(plainError(describe(project.context, problem)))
    }
  })
}
