// The components that this package registers: at markers, and on demand.
import { answerTo, askedIn, questionOf, type Names } from '../../components/on-demand/answers'
import { exclusionOf } from '../../components/on-demand/index-of-names'
import { lookupKeysOf, secondSpellingsOf } from '../../components/spellings'
import { listComponents, type Component } from '../../project/component-list'
import { markedFiles } from '../../project/marker-files'
import { nameIndexOf } from '../../project/model'
import { onDemandSettingsOf } from '../../project/on-demand-sources'
import { settingsOf, type Project } from '../../project/project'
import type { Job } from '../../scan/job'
import { readText } from '../../scan/read-file'

/** Any of these may be the `name` that the running app finds. */
function possibleNamesOf(file: string): string[] {
  const found = [...(readText(file) ?? '').matchAll(/\bname\s*[:=]\s*['"`]([\w.-]+)/g)]
  return found.flatMap(([, name]) => [name, ...secondSpellingsOf(name)])
}

export class ConfiguredComponents {
  readonly globals: Component[] = []
  /** By key: the components, each with the only files that it is registered in, if its markers are in .vue files. */
  private readonly byKey = new Map<string, { file: string; only?: string[] }[]>()
  private readonly onDemand?: Names

  constructor(project: Project, job: Job) {
    for (const rule of project.rules) {
      const components = listComponents({ ...project, rules: [rule] }, job)
      const marked = components[0]?.isGlobal === false ? markedFiles(rule, settingsOf(rule, project)) : []
      // A script may hand its object to any component, or register it in a loop.
      const only = marked.length && marked.every((file) => file.endsWith('.vue')) ? marked : undefined
      this.globals.push(...components.filter(({ isGlobal }) => isGlobal))
      for (const { name, spellings, file, hasUnreadableName } of components)
        for (const key of [name, ...spellings, ...(hasUnreadableName ? possibleNamesOf(file) : [])])
          this.byKey.set(key, [...(this.byKey.get(key) ?? []), { file, only }])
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
