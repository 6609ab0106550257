import { TAP_NAME, type Compiler } from '../../host/bundler-types'
import { questionOf, type Answer, type Question } from '../../lib/components/on-demand/answers'
import { problems } from '../../lib/diagnostics/catalogue'
import { describe, plainError } from '../../lib/diagnostics/diagnostic'
import { listComponents } from '../../lib/project/component-list'
import type { Project } from '../../lib/project/project'
import { sessionOf } from '../../watch/session'

/**
 * Warns if a resolver answers for the tag of a marker's global. The resolver's import wins, so that tag no longer shows
 * the global.
 */
export function warnOfDisplacedGlobals(
  compiler: Compiler,
  project: Project,
  answerTo: (question: Question) => Answer | undefined,
): void {
  compiler.hooks.afterCompile.tap({ name: TAP_NAME, stage: -10 }, (compilation) => {
    if (compilation.compiler !== compiler || !project.rules.length) return
    const { value = [] } = sessionOf(compiler).read('global components', (job) => listComponents(project, job))
    for (const { name, file, isGlobal } of value) {
      const answer = isGlobal ? answerTo(questionOf('component', name)) : undefined
      if (!answer || !('resolved' in answer)) continue
      const problem = problems.displacedGlobal(name, answer.resolved.from)
      compilation.warnings.push(plainError(describe(project.context, problem, { file })))
    }
  })
}
