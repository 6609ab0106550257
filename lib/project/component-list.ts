import { registeredName } from '../components/entries'
import { checkUniqueNames } from '../components/name-checks'
import { prefixOf } from '../components/naming'
import { splitQuestion, type Resolved } from '../components/on-demand/answers'
import { exclusionOf, type AssetKind } from '../components/on-demand/index-of-names'
import { byRegisteredKey, secondSpellingsOf } from '../components/spellings'
import type { Registrable } from '../options/marker-kinds'
import type { Job } from '../scan/job'
import { markerOf } from './marker-files'
import { entriesOf, nameIndexOf } from './model'
import { onDemandSettingsOf } from './on-demand-sources'
import { settingsOf, type Project } from './project'

/** A marker's component, directive or filter. */
export interface Component {
  name: string
  file: string
  /** Unset for the default export. */
  exported?: string
  isGlobal: boolean
  onDemand: boolean
  /** The other keys that it is registered under, unless a library has them. */
  spellings: string[]
  isLazy: boolean
  /** Set where the running app may find another `name` on it: the prefix that such a name gets. */
  runTimePrefix?: string
}

/** What the rules of one type register, under the names that templates use. */
export function listComponents(project: Project, job: Job, type: Registrable = 'component'): Component[] {
  return project.rules.flatMap((rule) => {
    const settings = settingsOf(rule, project)
    if (settings.type !== type) return []
    const { file, isGlobal, hasSpellings } = markerOf(rule, settings)
    const entries = entriesOf(settings, isGlobal, { ...job, file })
    checkUniqueNames(entries, settings, job)
    const byKey = byRegisteredKey(entries, registeredName)
    return entries.map((entry) => {
      const name = registeredName(entry)
      const spellings = hasSpellings ? secondSpellingsOf(name).filter((key) => byKey.get(key) === entry) : []
      const { file, exported, onDemand = false, lazy, hasUnreadableName, readsNameAtRunTime } = entry
      // A script may pass on the component of another file.
      const mayHaveName = hasUnreadableName || (readsNameAtRunTime && !file.path.endsWith('.vue'))
      const runTimePrefix = mayHaveName ? prefixOf(file, settings) : undefined
      return { name, file: file.path, exported, isGlobal, onDemand, spellings, isLazy: lazy || onDemand, runTimePrefix }
    })
  })
}

/** A component or directive that is imported where it is used. */
export interface OnDemandAsset {
  kind: AssetKind
  name: string
  source: { file: string; exported?: string } | Resolved
}

/** Lists the components and directives on demand: those in the folders, then those that resolvers have returned. */
export function listOnDemand(project: Project, job: Job): OnDemandAsset[] {
  const [settings, { resolved }] = [onDemandSettingsOf(project), project]
  if (!settings) return []
  const index = nameIndexOf(settings, job)
  const inFolders = (['component', 'directive'] as const).flatMap((kind) =>
    [...index[kind]].map(([name, { path, exported }]) => ({ kind, name, source: { file: path, exported } })),
  )
  const fromResolvers = [...(resolved?.keys() ?? [])].sort().flatMap((question) => {
    const [[kind, name], source] = [splitQuestion(question), resolved!.get(question)]
    return source && !index[kind].has(name) ? { kind, name, source } : []
  })
  const isExcluded = exclusionOf(settings)
  return [...inFolders, ...fromResolvers].filter(({ name }) => !isExcluded(name))
}
