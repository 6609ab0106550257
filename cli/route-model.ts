import type { Job } from '../lib/scan/job'
import type { Route } from '../lib/options/types'
import { absolutePath, relativePath } from '../lib/paths'
import { routeSources, type Project } from '../lib/project/project'
import { layoutsOf, routeTableOf } from '../lib/project/model'
import { RebasedRedirect } from '../lib/routes/table/reparent'
import { wrapInLayouts } from '../runtime/layouts'
import { redirectFrom } from '../runtime/redirects'

/** Stands in a record in place of a component. */
export interface Shown {
  file: string
  /** Set for a layout: its name. */
  layout?: string
}

export interface ShownRoute extends Omit<Route, 'component' | 'components' | 'children'> {
  path: string
  name?: string
  component?: Shown
  components?: Record<string, Shown>
  children?: ShownRoute[]
}

function withFiles({ component, components, children, ...fields }: Route): ShownRoute {
  const { redirect } = fields
  const shown = (path: unknown): Shown => ({
    file: typeof path === 'string' ? path.replace(/^\//, '') : '(from extendRoute)',
  })
  return {
    ...fields,
    ...(redirect instanceof RebasedRedirect && { redirect: redirectFrom(redirect.base, redirect.redirect) }),
    ...(component && { component: shown(component) }),
    ...(components && {
      components: Object.fromEntries(Object.entries(components).map(([view, path]) => [view, shown(path)])),
    }),
    ...(children && { children: children.map(withFiles) }),
  }
}

/** The project's routes as its router gets them, inside their layouts. */
export function projectRoutes(project: Project, job: Job): { routes: ShownRoute[]; notes: string[] } {
  const notes: string[] = []
  const routes = routeSources(project).flatMap(({ settings, layouts }) => {
    if (settings.source !== 'pages') {
      const folders = settings.folders.map(({ dir }) =>
        relativePath(project.context, absolutePath(project.context, dir)),
      )
      notes.push(
        `Some routes come from ${settings.source} in ${folders.join(', ')}. They are code, so they cannot be listed.`,
      )
      return []
    }
    const table = routeTableOf(settings, job)
    const pages = table.routes.map(withFiles)
    if (!layouts) return pages
    const found = layoutsOf(layouts, [table], job).byName
    // A layout with two names is one component, shown under the shorter.
    const shown = new Map([...found].map(([layout, each]) => [each, { layout, file: each.file.projectPath.slice(1) }]))
    const components = Object.fromEntries([...found].map(([layout, each]) => [layout, shown.get(each)]))
    return wrapInLayouts(pages, {
      components,
      defaultLayout: layouts.defaultLayout,
      router: settings.versions.router,
    }) as ShownRoute[]
  })
  return { routes, notes }
}

/** The files of a record, by view. */
export function viewsOf({ component, components }: Pick<ShownRoute, 'component' | 'components'>): [string, Shown][] {
  return Object.entries(components ?? (component ? { default: component } : {}))
}
