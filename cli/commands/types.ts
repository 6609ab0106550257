import { dirname } from 'node:path'
import { problems } from '../../lib/diagnostics/catalogue'
import { Diagnostic } from '../../lib/diagnostics/diagnostic'
import { absolutePath, relativePath } from '../../lib/paths'
import { writeTypes } from '../../lib/codegen/write-types'
import { saveTypes } from '../../lib/inject/types-file'
import { typesModelOf } from '../../lib/project/types-model'
import type { Command } from '../report'

export const types: Command = (project, job) => {
  if (!project.plugin?.dts) throw new Diagnostic(problems.noTypesFile())
  const path = absolutePath(project.context, project.plugin.dts)
  const models = [project, ...project.siblings].map((each) => typesModelOf(each, job))
  const written = saveTypes(path, writeTypes(models, dirname(path)))
  const file = relativePath(project.context, path)
  return { text: written ? `Wrote ${file}.` : `${file} is up to date.`, json: { file, written } }
}
