import type { RouteTable } from '../routes/table/table'
import type { Job } from '../scan/job'
import { listComponents, type Component } from './components'
import { routeTableOf } from './model'
import { routeSources, type Project } from './project'

export interface TypesModel {
  components: Component[]
  tables: RouteTable[]
}

export function typesModelOf(project: Project, job: Job): TypesModel {
  return {
    components: listComponents(project, job).filter(({ isGlobal }) => isGlobal),
    tables: routeSources(project)
      .filter(({ settings }) => settings.source === 'pages' && settings.versions.typedRouter)
      .map(({ settings }) => routeTableOf(settings, job)),
  }
}
