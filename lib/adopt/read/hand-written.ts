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
  const all = sites.files.flatMap((file) => (app.reached.has(file) ? sites.of(file) : []))
  const read = all.flatMap(({ type, registrations, module }) =>
    registrations.flatMap(({ name, file, request }) => {
      const source = file ?? request ?? (type === 'component' ? byName.get(name!)?.() : undefined)
      return name ? { type, name, source: source ?? module.file } : []
    }),
  )
  // The registry also has the components of global mixins.
  const others = [...byName].flatMap(([name, fileOf]): HandWritten | [] =>
    read.some((each) => each.type === 'component' && each.name === name)
      ? []
      : { type: 'component', name, source: fileOf() ?? '' },
  )
  return [...new Map([...read, ...others].map((each) => [JSON.stringify(each), each])).values()]
}
