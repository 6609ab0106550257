import { isUnmatchable, joinPaths } from '../../lib/routes/paths/path-syntax'
import { columns, type Command } from '../report'
import { projectRoutes } from '../shown-routes'
import { middlewareLister, viewsOf, type ShownRoute } from '../route-model'

interface Listed {
  /** `null` for a group, which has no address. */
  path: string | null
  name?: string
  layout?: string
  middleware?: string[]
  file?: string
  views?: Record<string, string>
  /** For a hand-written record: its file and line. */
  writtenAt?: string
  children: Listed[]
}

type Lister = ReturnType<typeof middlewareLister>

function list(chain: ShownRoute[], parentPath: string, middlewareOf: Lister, layout?: string): Listed {
  const route = chain[chain.length - 1]
  const path = joinPaths(route.unknown === 'parent' ? '…' : parentPath, route.path)
  if (route.component?.layout) return list([...chain, route.children![0]], path, middlewareOf, route.component.layout)
  const { default: file, ...views } = Object.fromEntries(viewsOf(route).map(([view, shown]) => [view, shown.file]))
  const middleware = middlewareOf(chain)
  return {
    path: isUnmatchable(path) ? null : path,
    name: route.name,
    layout,
    middleware: middleware.length ? middleware : undefined,
    file,
    views: Object.keys(views).length ? views : undefined,
    writtenAt: route.writtenAt,
    children: (route.children ?? []).map((child) => list([...chain, child], path, middlewareOf, layout)),
  }
}

function rowsOf(
  { path, name = '', layout = '', middleware = [], file = '', views = {}, writtenAt = '', children }: Listed,
  lead = '',
  indent = '',
): string[][] {
  const files = [file, ...Object.entries(views).map(([view, viewFile]) => `${view}: ${viewFile}`)].join(', ')
  const below = children.flatMap((child, index) =>
    index < children.length - 1
      ? rowsOf(child, `${indent}├─ `, `${indent}│  `)
      : rowsOf(child, `${indent}└─ `, `${indent}   `),
  )
  return [[lead + (path ?? '(group)'), name, layout, middleware.join(', '), files, writtenAt], ...below]
}

export const routes: Command = (project, job) => {
  const { routes, notes } = projectRoutes(project, job)
  const middlewareOf = middlewareLister(project, job)
  const listed = routes
    // On Router 3, a record may be there only to place an alias.
    .filter((route) => route.writtenAt || viewsOf(route).length || route.children || !route.alias)
    .map((route) => list([route], '/', middlewareOf))
  const table = [
    ['PATH', 'NAME', 'LAYOUT', 'MIDDLEWARE', 'FILE', 'WRITTEN AT'],
    ...listed.flatMap((route) => rowsOf(route)),
  ]
  const isLeftOut = { 3: !project.plugin?.middleware, 5: !table.slice(1).some((row) => row[5]) } as Record<
    number,
    boolean
  >
  const [heading, ...rows] = table.map((row) => row.filter((_, column) => !isLeftOut[column]))
  return { text: rows.length ? columns(heading, rows) : 'No routes.', json: { routes: listed }, notes }
}
