import { problems } from '../../lib/diagnostics/catalogue'
import { Diagnostic } from '../../lib/diagnostics/diagnostic'
import { absolutePath, relativePath } from '../../lib/paths'
import { saveTypes, typesOf } from '../../lib/project/types-file'
import type { Command } from '../report'

export const types: Command = (project, job) => {
  if (!project.plugin?.dts) throw new Diagnostic(problems.noTypesFile())
  const path = absolutePath(project.context, project.plugin.dts)
  const written = saveTypes(path, typesOf(project, path, job))
  const file = relativePath(project.context, path)
  return { text: written ? `Wrote ${file}.` : `${file} is up to date.`, json: { file, written } }
}
