import type { Compiler } from '../../host/bundler-types'
import { problems } from '../../lib/diagnostics/catalogue'
import { attempt, describe, plainError } from '../../lib/diagnostics/diagnostic'
import { routeSources, type Project } from '../../lib/project/project'
import { allLayoutsOf, tablesOf } from '../../lib/project/virtual-models'
import type { Job } from '../../lib/scan/job'
import { readText, type Extract } from '../../lib/scan/read-file'
import { DEFINE_PAGE } from '../../lib/define-page/definition'
import { readPlainDefinition } from '../../lib/define-page/plain-definition'
import { macroCallIn } from '../../lib/define-page/unread-macros'
import { sessionOf } from '../../watch/session'
import { inspectSources } from '../app-sources'
import { realOrGiven, type DefinePageRemoval } from './removal'

const extractCall: Extract<{ real: string } | undefined> = ({ text }, file) =>
  text.includes(DEFINE_PAGE) && (readPlainDefinition(text, file) || macroCallIn(text, file))
    ? { real: realOrGiven(file) }
    : undefined

/**
 * Warns of each `definePage` call in the build that no route table has read, or that would stay in the bundle and
 * throw.
 */
export function warnOfStrayCalls(compiler: Compiler, project: Project, removal: () => DefinePageRemoval): void {
  const realPaths = new WeakMap<object, Set<string>>()
  function readFiles(job: Job): Set<string>[] {
    const parts = [
      ...tablesOf(project, job, () => true).map(({ imports }) => imports),
      ...allLayoutsOf(project, job).map(({ byName }) => byName),
    ]
    return parts.map((files) => {
      if (!realPaths.has(files))
        realPaths.set(files, new Set([...files.values()].map(({ file }) => realOrGiven(file.path))))
      return realPaths.get(files)!
    })
  }
  // With no pages, the name is another tool's.
  const hasPages = (): boolean => !!attempt(() => routeSources(project))?.length
  let isNeeded = false
  inspectSources(
    compiler,
    extractCall,
    () => (isNeeded ||= hasPages()),
    (calls, { errors, warnings }) => {
      // A table with errors lists no pages.
      if (!calls.size || errors.length) return
      const read = sessionOf(compiler).read('calls of definePage', readFiles).value ?? []
      for (const [file, { real }] of calls) {
        const isRead = read.some((files) => files.has(real))
        const isLeftIn = !removal().paths?.test(file) && !!removal().paths?.test(real)
        if (isRead && !isLeftIn) continue
        const problem = isRead ? problems.definePageLeftIn() : problems.definePageOutsidePage()
        const line = macroCallIn(attempt(() => readText(file)) ?? '', file)
        warnings.push(plainError(describe(project.context, problem, { file, line })))
      }
    },
  )
}
