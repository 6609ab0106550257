import { registeredName } from '../components/entries'
import { checkUniqueNames } from '../components/name-checks'
import type { Job } from '../scan/job'
import { registersGlobally } from './marker-files'
import { entriesOf } from './model'
import { settingsOf, type Project } from './project'

export interface Component {
  name: string
  file: string
  isGlobal: boolean
}

/** The components of every rule, under the names that templates use. */
export function listComponents(project: Project, job: Job): Component[] {
  return project.rules.flatMap((rule) => {
    const settings = settingsOf(rule, project)
    if (settings.type !== 'component') return []
    const isGlobal = registersGlobally(rule, settings)
    const entries = entriesOf(settings, isGlobal, job)
    checkUniqueNames(entries, settings, job)
    return entries.map((entry) => ({ name: registeredName(entry), file: entry.file.path, isGlobal }))
  })
}
