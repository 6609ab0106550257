// The components that this package registers: at markers, and on demand.
import { partsOfValue } from '../../app/source/component-parts'
import type { Values } from '../../app/source/expression-values'
import { answerTo, askedIn, questionOf, type Names } from '../../components/on-demand/answers'
import { exclusionOf } from '../../components/on-demand/index-of-names'
import { lookupKeysOf, secondSpellingsOf, withPrefix } from '../../components/spellings'
import { addTo } from '../../maps'
import { listComponents, type Component } from '../../project/component-list'
import { markedFiles } from '../../project/marker-files'
import { nameIndexOf } from '../../project/model'
import { onDemandSettingsOf } from '../../project/on-demand-sources'
import { settingsOf, type Project } from '../../project/project'
import type { Job } from '../../scan/job'
import { ownNamesOf } from './registry'

/** The names that the running app may find on a file's component, whose own source does not show one. */
function possibleNamesOf(file: string, values: Values): string[] {
  const module = values.modules.get(file)
  if (!module) return []
  const whole = { node: module.programs[0], module, imported: { request: file, file } }
  const definitions = (values.property(whole, 'default') ?? []).flatMap(
    (each) => partsOfValue(each, values).definitions,
  )
  const [names] = ownNamesOf(definitions, values)
  if (names?.length === 1) return names
  // It may get its name in any way, so each `name` in its files counts.
  const text = module.text + (definitions[0]?.module.text ?? '')
  return [...text.matchAll(/\bname\s*[:=]\s*['"`]([\w.-]+)/g)].map(([, name]) => name)
}

export class ConfiguredComponents {
  readonly globals: (Component & { keys: string[] })[] = []
  /** By key: the components, each with the only files that it is registered in, if its markers are in .vue files. */
  private readonly byKey = new Map<string, { file: string; only?: string[] }[]>()
  private readonly onDemand?: Names

  constructor(project: Project, values: Values, job: Job) {
    for (const rule of project.rules) {
      const components = listComponents({ ...project, rules: [rule] }, job)
      const marked = components[0]?.isGlobal === false ? markedFiles(rule, settingsOf(rule, project)) : []
      // A script may hand its object to any component, or register it in a loop.
      const only = marked.length && marked.every((file) => file.endsWith('.vue')) ? marked : undefined
      for (const component of components) {
        const { name, spellings, file, runTimePrefix } = component
        const found = runTimePrefix === undefined ? [] : possibleNamesOf(file, values)
        const others = found.map((own) => withPrefix(runTimePrefix!, own))
        const keys = [name, ...spellings, ...others, ...others.flatMap(secondSpellingsOf)]
        if (component.isGlobal) this.globals.push({ ...component, keys })
        for (const key of keys) addTo(this.byKey, key, { file, only })
      }
    }
    const settings = onDemandSettingsOf(project)
    this.onDemand = settings && {
      index: nameIndexOf(settings, job),
      resolved: project.resolved ?? new Map(),
      isExcluded: exclusionOf(settings),
    }
  }

  get names(): string[] {
    return [...this.byKey.keys(), ...(this.onDemand?.index.component.keys() ?? [])]
  }

  /**
   * Looks a tag up for a component that is defined in `files`. A component from a resolver is found, but has no file.
   */
  find(tag: string, files: string[]): { file?: string } | undefined {
    const answer = this.onDemand && answerTo(askedIn(questionOf('component', tag), files[0], tag), this.onDemand)
    if (answer) return 'file' in answer ? { file: answer.file.path } : {}
    return lookupKeysOf(tag)
      .flatMap((key) => this.byKey.get(key) ?? [])
      .find(({ only }) => !only || only.some((file) => files.includes(file)))
  }
}
