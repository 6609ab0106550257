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
  attribute: ':key' | 'v-if' | ':route'
  tag: string
  line: number
}

const VIEW = /^router-?view$/i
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
    const binds = (prop: string): boolean => attributes.has(`:${prop}`) || attributes.has(`v-bind:${prop}`)
    const followsRoute = /\$?route\b/i.test(attributes.get('v-if') ?? attributes.get('v-else-if') ?? '')
    const found: Obstacle['attribute'][] = followsRoute ? ['v-if'] : binds('key') && !OUTLET.test(name) ? [':key'] : []
    if (VIEW.test(name) && binds('route')) found.push(':route')
    return found.map((attribute) => ({ attribute, tag: name, line: lineAt(text, tag.start) }))
  })
}

/** Checks the templates of layouts and parent pages for what would lose kept pages. The console tells of other files. */
export function warnOfUnkeptPages({ byName, settings }: Layouts, tables: RouteTable[], job: Job): void {
  const parents = tables.flatMap((table) =>
    listAddresses(table.routes).flatMap(({ route }) => (route.children?.length && fileOfRoute(route, table)) || []),
  )
  for (const file of new Set(
    [...[...byName.values()].map((layout) => layout.file), ...parents].map(({ path }) => path),
  )) {
    for (const { attribute, tag, line } of job.disk.read(file, extractObstacles) ?? []) {
      // On Vue 3, a kept page outlives its view. On Vue 2, a view has no such prop.
      if (settings.versions.vue > 2 !== (attribute === ':route')) continue
      job.warn(attribute === ':route' ? problems.viewWithRoute() : problems.remountedOutlet(attribute, tag), {
        file,
        line,
      })
    }
  }
}
