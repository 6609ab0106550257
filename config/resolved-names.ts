import { nameIndexOf } from '../lib/project/model'
import { onDemandSettingsOf } from '../lib/project/on-demand-sources'
import type { Project } from '../lib/project/project'
import { runOnce } from '../lib/scan/job'
import { Resolvers } from './resolvers'

/** Calls the resolvers for every tag in the project's source. A command needs this, as no build asks them. */
export async function resolveNames(project: Project): Promise<void> {
  const settings = onDemandSettingsOf(project)
  const index = settings?.resolvers.length ? runOnce((job) => nameIndexOf(settings, job)).value : undefined
  if (!index) return
  const resolvers = new Resolvers(settings!)
  await resolvers.prepareProject(index)
  project.resolved = resolvers.known
}
