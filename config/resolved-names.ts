import { onDemandSettings } from '../lib/options/on-demand-settings'
import { nameIndexOf } from '../lib/project/model'
import type { Project } from '../lib/project/project'
import { runOnce } from '../lib/scan/job'
import { Resolvers } from './resolvers'

/** Asks the project's resolvers for the names in its source, since no build will. */
export async function resolveNames(project: Project): Promise<void> {
  const settings = onDemandSettings(project.plugin, project.context)
  const index = settings?.resolvers.length ? runOnce((job) => nameIndexOf(settings, job)).value : undefined
  if (!index) return
  const resolvers = new Resolvers(settings!)
  await resolvers.prepareProject(index)
  project.resolved = resolvers.known
}
