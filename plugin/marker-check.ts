import { problems } from '../lib/diagnostics/catalogue'
import { attempt, describe, plainError } from '../lib/diagnostics/diagnostic'
import type { Settings } from '../lib/options/normalize'
import { withSlashes } from '../lib/paths'
import { positionsIn } from '../lib/project/marker-files'
import { settingsOf, type Project } from '../lib/project/project'
import { TAP_NAME, type Compiler, type HostModule } from '../host/types'

/** A fault around the marker is the loader's to report. */
function holdsMarker(file: string, settings: Settings): boolean {
  return attempt(() => positionsIn(file, settings).length > 0) ?? true
}

function filesBuiltBy(loaderName: string, modules: Iterable<HostModule>): Set<string> {
  const files = new Set<string>()
  for (const module of modules) {
    if (module.resource && module.identifier().includes(loaderName))
      files.add(withSlashes(module.resource.split('?')[0]))
  }
  return files
}

/** It looks at the files, not at what the loader saw, since the loader may have run in a worker or in an earlier process. */
export function warnOfMissingMarkers(compiler: Compiler, project: Project): void {
  const lastFound = new Map<string, string | undefined>()
  compiler.hooks.thisCompilation.tap(TAP_NAME, (compilation) => {
    compilation.hooks.finishModules.tap(TAP_NAME, (modules) => {
      // With lazy compilation, a marker's file may simply not have been asked for yet.
      if (compiler.options.lazyCompilation || compiler.options.experiments?.lazyCompilation) return
      for (const rule of project.rules) {
        const settings = attempt(() => settingsOf(rule, project))
        const known = lastFound.get(rule.name)
        if (!settings || (known && holdsMarker(known, settings))) continue
        const found = [...filesBuiltBy(rule.name, modules)].find((file) => holdsMarker(file, settings))
        lastFound.set(rule.name, found)
        if (found) continue
        const folders = settings.folders.map(({ dir }) => dir).join(', ')
        compilation.warnings.push(
          plainError(describe(project.context, problems.markerNotFound(settings.marker, folders))),
        )
      }
    })
  })
}
