import { relativePath } from '../../lib/paths'
import { listComponents } from '../../lib/project/components'
import { columns, type Command } from '../report'

export const components: Command = (project, job) => {
  const listed = listComponents(project, job).map(({ name, file, isGlobal }) => ({
    name,
    file: relativePath(project.context, file),
    global: isGlobal,
  }))
  const rows = listed.map(({ name, file, global }) => [name, global ? 'global' : 'local', file])
  return {
    text: rows.length ? columns(['NAME', 'SCOPE', 'FILE'], rows) : 'No components.',
    json: { components: listed },
  }
}
