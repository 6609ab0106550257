// Warns of templates that would stop `layouts.keepAlive` from working.
import { problems } from '../diagnostics/catalogue'
import { lineAt } from '../diagnostics/diagnostic'
import type { Job } from '../scan/job'
import type { Extract } from '../scan/read-file'
import { findBlocks, tagsIn, type Tag } from '../sfc/blocks'
import type { Layouts } from './layout-files'
import { listAddresses } from '../routes/table/addresses'
import { fileOfRoute, type RouteTable } from '../routes/table/table'

interface Obstacle {
  kind: 'key' | 'condition' | 'keep-alive'
  tag: string
  line: number
}

const OUTLET = /^(?:router-?view|slot)$/i

/** Whether a tag's content holds an offset. */
function encloses(text: string, tag: Tag, offset: number): boolean {
  if (tag.selfClosing || tag.start > offset) return false
  let depth = 1
  for (const [found] of text
    .slice(tag.end, offset)
    .matchAll(new RegExp(`</?${tag.name.replace(/\./g, '\\.')}(?:\\s[^>]*)?>`, 'g')))
    if (!found.endsWith('/>') && (depth += found[1] === '/' ? -1 : 1) === 0) return false
  return true
}

const extractObstacles: Extract<Obstacle[]> = ({ text }, file) => {
  const template = file.endsWith('.vue') ? findBlocks(text).find(({ tag }) => tag === 'template') : undefined
  const tags = template && !template.attributes.get('lang') ? tagsIn(text, template, 3) : []
  const outlets = tags.filter(
    ({ name, attributes }) =>
      (OUTLET.test(name) && !attributes.has('name')) || (name === 'component' && attributes.get(':is') === 'Component'),
  )
  return tags.flatMap((tag): Obstacle[] => {
    if (!/^[\w.-]+$/.test(tag.name) || !outlets.some((each) => each === tag || encloses(text, tag, each.start)))
      return []
    const { name, attributes } = tag
    const key = attributes.get(':key') ?? attributes.get('v-bind:key')
    const followsRoute = /\$?route\b/i.test(attributes.get('v-if') ?? attributes.get('v-else-if') ?? '')
    const kind = /^keep-?alive$/i.test(name) ? 'keep-alive' : followsRoute ? 'condition' : key ? 'key' : undefined
    return kind ? [{ kind, tag: name, line: lineAt(text, tag.start) }] : []
  })
}

/** Checks the templates of layouts and parent pages for a `key` or a `<keep-alive>` that would lose kept pages. */
export function warnOfUnkeptPages({ byName, settings }: Layouts, tables: RouteTable[], job: Job): void {
  const parents = tables.flatMap((table) =>
    listAddresses(table.routes).flatMap(({ route }) => (route.children?.length && fileOfRoute(route, table)) || []),
  )
  for (const file of new Set(
    [...[...byName.values()].map((layout) => layout.file), ...parents].map(({ path }) => path),
  )) {
    for (const { kind, tag, line } of job.disk.read(file, extractObstacles) ?? []) {
      // On Vue 3, a kept page outlives its view. On Vue 2, the view's own key is replaced.
      if (kind !== 'keep-alive' && (settings.versions.vue > 2 || (kind === 'key' && OUTLET.test(tag)))) continue
      job.warn(
        kind === 'keep-alive'
          ? problems.secondKeepAlive()
          : problems.remountedOutlet(kind === 'key' ? ':key' : 'v-if', tag),
        { file, line },
      )
    }
  }
}
