import path from 'node:path'
import { presentable } from '../../lib/diagnostics/diagnostic'
import { withSlashes } from '../../lib/paths'
import type { Project } from '../../lib/project/project'
import { writeVirtualModule, type VirtualModule } from '../../lib/project/virtual-module'
import { compilerOf, type LoaderContext } from '../../host/types'
import { runJob } from '../../loader/job'
import { projects } from '../virtual-modules'

const HOT_RUNTIME = withSlashes(path.join(__dirname, '../../esm/hot.js'))

const lastGood = new WeakMap<Project, Partial<Record<VirtualModule, string>>>()

export default function virtualModuleLoader(this: LoaderContext): void {
  const project = projects.get(compilerOf(this)!)!
  const kind = this.resourceQuery.slice(1) as VirtualModule
  const target = {
    directory: withSlashes(path.dirname(this.resourcePath)),
    hotRuntime: this.hot || this.mode !== 'production' ? HOT_RUNTIME : undefined,
  }
  let code = lastGood.get(project)?.[kind]
  try {
    code = runJob(this, (job) => writeVirtualModule(kind, project, target, job))
    lastGood.set(project, { ...lastGood.get(project), [kind]: code })
  } catch (error) {
    if (!code) return this.callback(presentable(error, project.context))
    // A module that throws cannot take the next hot update, so a half-typed block would cost the app its state.
    this.emitError(presentable(error, project.context))
    this.cacheable(false)
  }
  this.callback(null, code)
}
