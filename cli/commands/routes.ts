import { isUnmatchable, joinPaths } from '../../lib/routes/paths/path-syntax'
import { columns, type Command } from '../report'
import { projectRoutes, viewsOf, type ShownRoute } from '../route-model'

interface Listed {
  /** `null` for a group, which has no address. */
  path: string | null
  name?: string
  layout?: string
  file?: string
  views?: Record<string, string>
  children: Listed[]
}

function list(route: ShownRoute, parentPath: string, layout?: string): Listed {
  const path = joinPaths(parentPath, route.path)
  if (route.component?.layout) return list(route.children![0], path, route.component.layout)
  const { default: file, ...views } = Object.fromEntries(viewsOf(route).map(([view, shown]) => [view, shown.file]))
  return {
    path: isUnmatchable(path) ? null : path,
    name: route.name,
    layout,
    file,
    views: Object.keys(views).length ? views : undefined,
    children: (route.children ?? []).map((child) => list(child, path, layout)),
  }
}

function rowsOf(
  { path, name = '', layout = '', file = '', views = {}, children }: Listed,
  lead = '',
  indent = '',
): string[][] {
  const files = [file, ...Object.entries(views).map(([view, viewFile]) => `${view}: ${viewFile}`)].join(', ')
  const below = children.flatMap((child, index) =>
    index < children.length - 1
      ? rowsOf(child, `${indent}├─ `, `${indent}│  `)
      : rowsOf(child, `${indent}└─ `, `${indent}   `),
  )
  return [[lead + (path ?? '(group)'), name, layout, files], ...below]
}

export const routes: Command = (project, job) => {
  const { routes, notes } = projectRoutes(project, job)
  // On Router 3, a record may be there only to place an alias.
  const listed = routes
    .filter((route) => viewsOf(route).length || route.children || !route.alias)
    .map((route) => list(route, '/'))
  const text = listed.length
    ? columns(
        ['PATH', 'NAME', 'LAYOUT', 'FILE'],
        listed.flatMap((route) => rowsOf(route)),
      )
    : 'No routes.'
  return { text, json: { routes: listed }, notes }
}
