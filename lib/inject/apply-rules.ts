import { lastOf } from '../built-ins'
import type { Bundling } from '../codegen/pieces'
import { appliesTo } from '../project/conditions'
import { settingsOf, type ConfiguredRule, type Project } from '../project/project'
import type { Job } from '../scan/job'
import { inject } from './inject'
import type { Spliced } from './splice'

export function rulesFor(file: string, { rules }: Project): ConfiguredRule[] {
  return rules.filter(({ chains }) => chains.some((chain) => appliesTo(chain, file)))
}

/**
 * Applies every matching rule to a file, as a build would. Returns the result of each rule that found its marker, in
 * order.
 */
export function injectAll(source: string, file: string, project: Project, bundling: Bundling, job: Job): Spliced[] {
  const steps: Spliced[] = []
  // webpack runs the last rule first.
  for (const rule of rulesFor(file, project).reverse()) {
    const filled = inject(lastOf(steps)?.code ?? source, file, settingsOf(rule, project), bundling, job)
    if (filled) steps.push(filled)
  }
  return steps
}
