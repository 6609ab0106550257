import { registeredName } from '../components/entries'
import { checkUniqueNames } from '../components/name-checks'
import { splitQuestion, type Resolved } from '../components/on-demand/answers'
import { exclusionOf, type AssetKind } from '../components/on-demand/index-of-names'
import { onDemandSettings } from '../options/on-demand-settings'
import type { Job } from '../scan/job'
import { registersGlobally } from './marker-files'
import { entriesOf, nameIndexOf } from './model'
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

/** A component or directive that is imported where it is used. */
export interface OnDemandAsset {
  kind: AssetKind
  name: string
  source: { file: string } | Resolved
}

/** Those of the folders, and then those that resolvers have answered for. */
export function listOnDemand({ plugin, context, resolved }: Project, job: Job): OnDemandAsset[] {
  const settings = onDemandSettings(plugin, context)
  if (!settings) return []
  const index = nameIndexOf(settings, job)
  const inFolders = (['component', 'directive'] as const).flatMap((kind) =>
    [...index[kind]].map(([name, { path }]) => ({ kind, name, source: { file: path } })),
  )
  const fromResolvers = [...(resolved?.keys() ?? [])].sort().flatMap((question) => {
    const [[kind, name], source] = [splitQuestion(question), resolved!.get(question)]
    return source && !index[kind].has(name) ? { kind, name, source } : []
  })
  const isExcluded = exclusionOf(settings)
  return [...inFolders, ...fromResolvers].filter(({ name }) => !isExcluded(name))
}
