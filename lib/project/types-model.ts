import type { RouteTable } from '../routes/table/table'
import type { Job } from '../scan/job'
import { listComponents, listOnDemand, type Component, type OnDemandAsset } from './components'
import { routeTableOf } from './model'
import { routeSources, type Project } from './project'

export interface TypesModel {
  components: Component[]
  onDemand: OnDemandAsset[]
  tables: RouteTable[]
}

export function typesModelOf(project: Project, job: Job): TypesModel {
  return {
    components: listComponents(project, job).filter(({ isGlobal }) => isGlobal),
    onDemand: listOnDemand(project, job),
    tables: routeSources(project)
      .filter(({ settings }) => settings.source === 'pages' && settings.versions.typedRouter)
      .map(({ settings }) => routeTableOf(settings, job)),
  }
}
