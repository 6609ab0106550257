import { relativePath } from '../../lib/paths'
import { listComponents, listOnDemand } from '../../lib/project/component-list'
import { columns, type Command } from '../report'

export const components: Command = (project, job) => {
  const listed = listComponents(project, job).map(({ name, file, isGlobal, onDemand, spellings }) => ({
    name,
    file: relativePath(project.context, file),
    global: isGlobal,
    ...(onDemand && { onDemand }),
    ...(spellings.length > 0 && { spellings }),
  }))
  const onDemand = listOnDemand(project, job).map(({ kind, name, source }) => ({
    kind,
    name: kind === 'directive' ? `v${name.replace(/\p{Lu}/gu, '-$&').toLowerCase()}` : name,
    file: 'file' in source ? relativePath(project.context, source.file) : source.from,
  }))
  const rows = [
    ...listed.map(({ name, file, global, onDemand, spellings = [] }) => [
      name,
      onDemand ? 'global, on demand' : global ? 'global' : 'local',
      file,
      spellings.join(', '),
    ]),
    ...onDemand.map(({ name, file }) => [name, 'on demand', file, '']),
  ]
  const ofKind = (wanted: string): object[] =>
    onDemand
      .filter(({ kind }) => kind === wanted)
      .map(({ name, file }) => ({ name, file, global: false, onDemand: true }))
  return {
    text: rows.length
      ? columns(['NAME', 'SCOPE', 'FILE', listed.some(({ spellings }) => spellings) ? 'ALSO' : ''], rows)
      : 'No components.',
    json: {
      components: [...listed, ...ofKind('component')],
      ...(onDemand.length > 0 && { directives: ofKind('directive') }),
    },
  }
}
