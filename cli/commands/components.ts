import path from 'node:path'
import { listHandWritten } from '../../lib/adopt/read/hand-written'
import type { Registrable } from '../../lib/options/marker-kinds'
import { relativePath } from '../../lib/paths'
import { listComponents, listOnDemand } from '../../lib/project/component-list'
import { quietly } from '../../lib/scan/job'
import { columns, type Command } from '../report'

interface Row {
  name: string
  file: string
  global: boolean
  onDemand?: boolean
  handWritten?: boolean
  spellings?: string[]
}

const directiveOf = (name: string): string => `v-${name.replace(/(?<!^)\p{Lu}/gu, '-$&').toLowerCase()}`

export const components: Command = (project, job) => {
  const imported = listOnDemand(project, job)
  const written = quietly(job, (quiet) => listHandWritten(project, quiet))
  function rowsOf(type: Registrable): Row[] {
    const marked = listComponents(project, job, type).map(({ name, file, isGlobal, onDemand, spellings }) => ({
      name: type === 'directive' ? `v-${name}` : name,
      file: relativePath(project.context, file),
      global: isGlobal,
      ...(onDemand && { onDemand }),
      ...(type === 'component' && spellings.length > 0 && { spellings }),
    }))
    const rest = imported
      .filter(({ kind }) => kind === type)
      .map(({ name, source }) => ({
        name: type === 'directive' ? directiveOf(name) : name,
        file: 'file' in source ? relativePath(project.context, source.file) : source.from,
        global: false,
        onDemand: true,
      }))
    const own = (written ?? [])
      .filter((each) => each.type === type)
      .map(({ name, source }) => ({
        name: type === 'directive' ? `v-${name}` : name,
        file: path.isAbsolute(source) ? relativePath(project.context, source) : source,
        global: true,
        handWritten: true,
      }))
    return [...marked, ...own, ...rest]
  }
  const [components, directives, filters] = [rowsOf('component'), rowsOf('directive'), rowsOf('filter')]
  const rows = [...components, ...directives, ...filters.map((row) => ({ ...row, name: `| ${row.name}` }))]
  const cellsOf = ({ name, file, global, onDemand, handWritten, spellings = [] }: Row): string[] => [
    name,
    [global && 'global', onDemand && 'on demand', handWritten && 'by hand'].filter(Boolean).join(', ') || 'local',
    file,
    spellings.join(', '),
  ]
  return {
    text: rows.length
      ? columns(['NAME', 'SCOPE', 'FILE', rows.some(({ spellings }) => spellings) ? 'ALSO' : ''], rows.map(cellsOf))
      : 'No components.',
    notes: written
      ? []
      : ['Hand-written globals are not listed, as the routes have an error. `vue-registration check` shows it.'],
    json: {
      components,
      ...(imported.length + directives.length > 0 && { directives }),
      ...(filters.length > 0 && { filters }),
    },
  }
}
