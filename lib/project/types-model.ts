import { LAYOUTS_FOLDER } from '../options/normalize'
import { absolutePath } from '../paths'
import type { RouteTable } from '../routes/table/table'
import type { Job } from '../scan/job'
import { statOf } from '../scan/listing'
import { listComponents, listOnDemand, type Component, type OnDemandAsset } from './component-list'
import { routeTableOf } from './model'
import { routeSources, type Project } from './project'

export interface TypesModel {
  components: Component[]
  directives: Component[]
  onDemand: OnDemandAsset[]
  tables: RouteTable[]
  /** Unset where the project has no layouts. */
  layouts?: { keepsPages: boolean }
}

export function typesModelOf(project: Project, job: Job): TypesModel {
  const { plugin, context } = project
  const hasLayouts = plugin?.layouts || statOf(absolutePath(context, LAYOUTS_FOLDER))
  return {
    layouts: hasLayouts ? { keepsPages: !!plugin?.layouts?.keepAlive } : undefined,
    components: listComponents(project, job).filter(({ isGlobal }) => isGlobal),
    directives: listComponents(project, job, 'directive').filter(({ isGlobal }) => isGlobal),
    onDemand: listOnDemand(project, job),
    tables: routeSources(project)
      .filter(({ settings }) => settings.source === 'pages' && settings.versions.typedRouter)
      .map(({ settings }) => routeTableOf(settings, job)),
  }
}
