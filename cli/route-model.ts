import { problems } from '../lib/diagnostics/catalogue'
import type { Job } from '../lib/scan/job'
import type { Route } from '../lib/options/public-options'
import type { LayoutSettings } from '../lib/options/settings'
import type { Layouts } from '../lib/layouts/layout-files'
import { routeSources, type Project } from '../lib/project/project'
import { layoutsOf, routeTableOf } from '../lib/project/model'
import { RuntimeCall } from '../lib/routes/table/runtime-calls'
import { globalNames } from '../lib/guards/middleware-files'
import { middlewareNames } from '../lib/routes/tree/middleware-fields'
import { projectMiddleware } from '../lib/project/virtual-models'
import { PageCode } from '../lib/define-page/page-code'
import { wrapInLayouts } from '../runtime/layouts/wrap'
import { redirectFrom } from '../runtime/layouts/redirects'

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
  /** For a hand-written record: its file and line. */
  writtenAt?: string
  /** For such a record, what the source does not show. */
  unknown?: 'path' | 'parent'
}

/** Code from `definePage` cannot run here, so its redirect is not followed. */
function redirectOf(redirect: unknown): unknown {
  if (redirect instanceof RuntimeCall) return redirectFrom(redirect.values[0] as string, redirectOf(redirect.values[1]))
  return redirect instanceof PageCode ? undefined : redirect
}

/** Returns a function that lists, in order, the middleware that runs for a chain of matched records. */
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

/** The generated routes as the router gets them, inside their layouts. */
export function generatedRoutes(project: Project, job: Job): ShownRoute[] {
  return routeSources(project).flatMap(({ settings, layouts }) => {
    if (settings.source !== 'pages') return []
    const table = routeTableOf(settings, job)
    const pages = table.routes.map(withFiles)
    return layouts ? inLayouts(pages, layouts, layoutsOf(layouts, [table], job).byName, job) : pages
  })
}

/** Wraps the routes in their layouts. A route whose `meta.layout` names no layout is left as it is. */
export function inLayouts(
  routes: ShownRoute[],
  layouts: LayoutSettings,
  found: Layouts['byName'],
  job: Job,
): ShownRoute[] {
  // A layout with two names is one component, shown under the shorter.
  const shown = new Map([...found].map(([layout, each]) => [each, { layout, file: each.file.projectPath.slice(1) }]))
  const set = {
    components: Object.fromEntries([...found].map(([layout, each]) => [layout, shown.get(each)])),
    middleware: Object.fromEntries([...found].map(([layout, { middleware }]) => [layout, middleware])),
    defaultLayout: layouts.defaultLayout,
    router: layouts.versions.router,
  }
  return routes.flatMap((route) => {
    try {
      return wrapInLayouts(route, set) as ShownRoute[]
    } catch {
      job.warn(problems.unlistedLayout())
      return route
    }
  })
}

/** The files of a record, by view. */
export function viewsOf({ component, components }: Pick<ShownRoute, 'component' | 'components'>): [string, Shown][] {
  return Object.entries(components ?? (component ? { default: component } : {}))
}
