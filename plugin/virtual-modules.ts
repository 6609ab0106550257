import { RUNTIME_MODULES, type RuntimeModule } from '../lib/codegen/pieces'
import { writeVirtualModule } from '../lib/codegen/write-virtual-modules'
import type { Project } from '../lib/project/project'
import { virtualModelOf, virtualRequests } from '../lib/project/virtual-models'
import { readRuntime } from '../loader/runtime-loader'
import type { ServedModule } from './served-modules'

export function runtimeRequest(name: RuntimeModule): string {
  return `virtual:generated-runtime/${name}`
}

/** The modules that apps import, and the runtime that those import in turn. */
export function virtualModules(project: Project): Map<string, ServedModule> {
  const modules = new Map<string, ServedModule>()
  for (const [request, kind] of virtualRequests(project.plugin)) {
    modules.set(kind, {
      requests: [...(modules.get(kind)?.requests ?? []), request],
      write: ({ directory, bundling, job }) =>
        writeVirtualModule(virtualModelOf(kind, project, job), directory, bundling),
    })
  }
  for (const name of RUNTIME_MODULES)
    modules.set(`runtime-${name}`, {
      requests: [runtimeRequest(name)],
      write: ({ loader }) => readRuntime(loader, name),
    })
  return modules
}
