import { attempt, presentable } from '../lib/diagnostics/diagnostic'
import { absolutePath } from '../lib/paths'
import type { Project } from '../lib/project/project'
import { saveTypes, typesOf } from '../lib/project/types-file'
import { RecordingDisk } from '../lib/scan/disk'
import { TAP_NAME, type Compiler } from '../host/types'

/** Writes the types before any module is built, so that a type checker in the same build sees them. */
export function keepTypesCurrent(compiler: Compiler, project: Project, dts: string): void {
  const file = absolutePath(project.context, dts)
  compiler.hooks.thisCompilation.tap(TAP_NAME, (compilation) => {
    // Faults in the pages are reported by their modules, and the last good types stay.
    const text = attempt(() => typesOf(project, file, { disk: new RecordingDisk(), warn: () => {} }))
    try {
      if (text) saveTypes(file, text)
    } catch (error) {
      compilation.errors.push(presentable(error, project.context))
    }
  })
}
