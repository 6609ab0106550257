import { TAP_NAME, type Compiler } from '../host/bundler-types'
import { buildsLazily } from '../host/watcher'
import { problems } from '../lib/diagnostics/catalogue'
import { describe, describeAll, plainError } from '../lib/diagnostics/diagnostic'
import type { Project } from '../lib/project/project'
import { projectMiddleware } from '../lib/project/virtual-models'
import { sessionOf } from '../watch/session'
import { servedModuleFinder } from './served-modules'
import { extractMiddlewareSetup } from '../lib/guards/middleware-setup'
import { inspectSources } from './app-sources'

/**
 * Warns if the app never imports or calls `setupMiddleware`. It then also reports the faults that the virtual module
 * would have.
 */
export function checkMiddlewareIsUsed(compiler: Compiler, project: Project): void {
  inspectSources(
    compiler,
    extractMiddlewareSetup,
    () => true,
    (setups, { warnings }) => {
      const [[file, first] = []] = setups
      if (first && ![...setups.values()].some(({ isUsed }) => isUsed))
        warnings.push(plainError(describe(project.context, problems.setupUnused(), { file, line: first.line })))
    },
  )
  const isImported = servedModuleFinder('middleware')
  compiler.hooks.thisCompilation.tap(TAP_NAME, (compilation) => {
    compilation.hooks.finishModules.tap(TAP_NAME, (modules) => {
      if (isImported(compilation, modules)) return
      const { errors } = sessionOf(compiler).read('middleware', (job) => projectMiddleware(project, job))
      compilation.errors.push(...describeAll(project.context, errors).map(plainError))
      if (!buildsLazily(compiler))
        compilation.warnings.push(plainError(describe(project.context, problems.middlewareUnused())))
    })
  })
}
