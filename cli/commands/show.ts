import path from 'node:path'
import { problems } from '../../lib/diagnostics/catalogue'
import { Diagnostic } from '../../lib/diagnostics/diagnostic'
import { inject } from '../../lib/inject/inject'
import { absolutePath } from '../../lib/paths'
import { appliesTo } from '../../lib/project/conditions'
import { settingsOf } from '../../lib/project/project'
import { writeVirtualModule } from '../../lib/codegen/virtual-modules'
import { VIRTUAL_MODULES, virtualModelOf } from '../../lib/project/virtual-modules'
import { runtimeRequest } from '../../plugin/virtual-modules'
import { readText } from '../../lib/scan/read'
import type { Command } from '../report'

export const show: Command = (project, job, argument) => {
  const kind = project.plugin && VIRTUAL_MODULES.get(argument)
  if (kind) {
    const code = writeVirtualModule(virtualModelOf(kind, project, job), project.context, { runtimeRequest })
    return { text: code.trimEnd(), json: { file: argument, code } }
  }

  const file = absolutePath('.', argument)
  const source = readText(file)?.text
  if (source === undefined) throw new Diagnostic(problems.noSuchFile(), { file })
  const rules = project.rules.filter(({ chains }) => chains.some((chain) => appliesTo(chain, file)))
  if (!rules.length) throw new Diagnostic(problems.noRuleForFile(), { file })
  // webpack runs the last rule first.
  const code = rules.reduceRight(
    (text, rule) => inject(text, file, settingsOf(rule, project), { runtimeRequest }, job)?.code ?? text,
    source,
  )
  const notes = code === source ? [`${path.basename(file)} has no marker, so it passes through unchanged.`] : []
  return { text: code.trimEnd(), json: { file: argument, code }, notes }
}
