import path from 'node:path'
import { problems } from '../../lib/diagnostics/catalogue'
import { Diagnostic } from '../../lib/diagnostics/diagnostic'
import { injectAll, rulesFor } from '../../lib/inject/apply-rules'
import { absolutePath } from '../../lib/paths'
import { writeVirtualModule } from '../../lib/codegen/write-virtual-modules'
import { virtualModelOf, virtualRequests } from '../../lib/project/virtual-models'
import { runtimeRequest } from '../../plugin/virtual-modules'
import { readText } from '../../lib/scan/read-file'
import type { Command } from '../report'

const BUNDLING = { runtimeRequest, removesDefinePage: () => true }

export const show: Command = (project, job, [argument]) => {
  const kind = project.plugin && virtualRequests(project.plugin).get(argument)
  if (kind) {
    const code = writeVirtualModule(virtualModelOf(kind, project, job), project.context, BUNDLING)
    return { text: code.trimEnd(), json: { file: argument, code } }
  }

  const file = absolutePath('.', argument)
  const source = readText(file)
  if (source === undefined) throw new Diagnostic(problems.noSuchFile(), { file })
  if (!rulesFor(file, project).length) throw new Diagnostic(problems.noRuleForFile(), { file })
  const code = injectAll(source, file, project, BUNDLING, job).pop()?.code ?? source
  const notes = code === source ? [`${path.basename(file)} has no marker, so it passes through unchanged.`] : []
  return { text: code.trimEnd(), json: { file: argument, code }, notes }
}
