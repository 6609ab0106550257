import { appRoutesOf, type AppProject } from '../../app/app-routes'
import { Values } from '../../app/source/expression-values'
import { GlobalRegistry } from '../../check/components/global-registry'
import { versionsOf } from '../../project/project'
import type { Job } from '../../scan/job'
import { AppSites } from './app-sites'
import type { ListType } from './site'

export interface HandWritten {
  type: ListType
  name: string
  /** The file, or a package's request. What is written in place has the file that it stands in. */
  source: string
}

/** What the app's own code registers under names that its source shows. */
export function listHandWritten(project: AppProject, job: Job): HandWritten[] {
  const app = appRoutesOf(project, job)
  const sites = new AppSites(app, versionsOf(project).vue)
  const { byName } = new GlobalRegistry(new Values(app.modules, false), app.reached)
  const found = new Map<string, HandWritten>()
  // This also sees through the app's own helper functions, though it cannot always tell the file.
  for (const [name, fileOf] of byName)
    found.set(`component ${name}`, { type: 'component', name, source: fileOf() ?? '' })
  for (const { type, registrations, module } of sites.files.flatMap((file) =>
    app.reached.has(file) ? sites.of(file) : [],
  ))
    for (const { name, file, request } of registrations) {
      const key = `${type} ${name}`
      if (name) found.set(key, { type, name, source: file ?? request ?? found.get(key)?.source ?? module.file })
    }
  return [...found.values()]
}
