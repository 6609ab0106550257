import type { Job } from '../lib/scan/job'
import type { Route } from '../lib/options/types'
import { absolutePath, relativePath } from '../lib/paths'
import { routeSources, type Project } from '../lib/project/project'
import { layoutsOf, routeTableOf } from '../lib/project/model'
import { RuntimeCall } from '../lib/routes/table/runtime-calls'
import { globalNames } from '../lib/routes/middleware'
import { middlewareNames } from '../lib/routes/tree/stray-keys'
import { projectMiddleware } from '../lib/project/virtual-modules'
import { PageCode } from '../lib/sources/page-code'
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
  meta?: Route['meta']
  component?: Shown
  components?: Record<string, Shown>
  children?: ShownRoute[]
}

/** Code from `definePage` cannot run here, so its redirect is not followed. */
function redirectOf(redirect: unknown): unknown {
  if (redirect instanceof RuntimeCall) return redirectFrom(redirect.values[0] as string, redirectOf(redirect.values[1]))
  return redirect instanceof PageCode ? undefined : redirect
}

/** Gives the function that names the middleware which runs for a chain of records, in order. */
export function middlewareLister(project: Project, job: Job): (chain: Pick<Route, 'meta'>[]) => string[] {
  if (!project.plugin?.middleware) return () => []
  const globals = globalNames(projectMiddleware(project, job))
  return (chain) => [...new Set([...globals, ...chain.flatMap(({ meta }) => middlewareNames(meta?.middleware) ?? [])])]
}

function withFiles({ component, components, children, ...fields }: Route): ShownRoute {
  const shown = (path: unknown): Shown => ({
    file: typeof path === 'string' ? path.replace(/^\//, '') : '(from extendRoute)',
  })
  return {
    ...fields,
    ...(fields.redirect !== undefined && { redirect: redirectOf(fields.redirect) }),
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
      middleware: Object.fromEntries([...found].map(([layout, { middleware }]) => [layout, middleware])),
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
