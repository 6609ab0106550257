// Joins the app's own records with the generated routes, for `routes` and `which`.
import path from 'node:path'
import { shownPlace } from '../lib/app/source/located-code'
import { shownTexts } from '../lib/app/source/texts'
import { relativePath } from '../lib/paths'
import { appRoutesOf, type AppProject } from '../lib/app/app-routes'
import { usesLayoutView } from '../lib/project/layout-view'
import { layoutsOf } from '../lib/project/model'
import { routeSources } from '../lib/project/project'
import type { Layouts } from '../lib/layouts/layout-files'
import type { Gap, OwnRoute } from '../lib/app/routes/own-route'
import type { Job } from '../lib/scan/job'
import { generatedRoutes, inLayouts, type Shown, type ShownRoute } from './route-model'

/** The key in `meta` that takes a record's place through the router. */
export const WRITTEN_AT = 'vue-registration:writtenAt'

/** The places, each once. */
export function shownGaps(context: string, gaps: Gap[]): string {
  const places = [...new Set(gaps.map((gap) => shownPlace(context, gap)))]
  return places.slice(0, 5).join(', ') + (places.length > 5 ? `, and ${places.length - 5} more places` : '')
}

/** One that depends on a condition is not followed. */
function redirectOf({ plainRedirect, redirects: [link, other] }: OwnRoute): unknown {
  if (plainRedirect !== undefined || !link || other) return plainRedirect
  const { target } = link
  if ('name' in target) return { name: target.name }
  return 'address' in target && target.address.length < 2 ? target.address[0] : undefined
}

/** All of the project's routes, and what that list leaves out. */
export function projectRoutes(project: AppProject, job: Job): { routes: ShownRoute[]; notes: string[] } {
  const { context } = project
  const { own, unread } = appRoutesOf(project, job)
  const generated = generatedRoutes(project, job)
  let isPlaced = false

  function shown(route: OwnRoute): ShownRoute {
    const [texts, ...aliases] = route.paths
    const views = Object.entries(route.views).map(([view, file]): [string, Shown] => [
      view,
      { file: path.isAbsolute(file) ? relativePath(context, file) : file },
    ])
    const holdsPages = route.holdsPages && !isPlaced
    isPlaced ||= !!holdsPages
    const children = [...(holdsPages ? generated : []), ...route.children.map(shown)]
    const [redirect, writtenAt] = [redirectOf(route), shownPlace(context, route.source)]
    const hasNoParent = route.isLoose && !texts[0].startsWith('/')
    return {
      ...route.matching,
      path: shownTexts(texts),
      name: route.name,
      meta: { ...route.meta, [WRITTEN_AT]: writtenAt },
      // Routers 4 and 5 match a record only if it has something to show.
      components: views.length || children.length ? Object.fromEntries(views) : undefined,
      ...(aliases.length > 0 && { alias: aliases.map(shownTexts) }),
      ...(redirect !== undefined && { redirect }),
      ...(children.length > 0 && { children }),
      writtenAt,
      unknown: hasNoParent ? 'parent' : texts.length > 1 ? 'path' : undefined,
    }
  }

  const layouts = routeSources(project).find((source) => source.layouts)?.layouts
  const hasLayoutView = !!layouts && own.routes.length > 0 && usesLayoutView(context, job)
  let byName: Layouts['byName'] | undefined
  const lists = own.routes.map((route) => {
    const record = shown(route)
    const isWrapped = layouts && (route.isInLayouts || hasLayoutView)
    return isWrapped ? inLayouts([record], layouts, (byName ??= layoutsOf(layouts, [], job).byName), job) : [record]
  })
  if (!isPlaced) lists.splice(own.pagesAt ?? 0, 0, generated)
  const notes = [
    ...(own.gaps.length
      ? [`Some routes are computed at run time, and cannot be listed: ${shownGaps(context, own.gaps)}.`]
      : []),
    ...unread.map((each) => `${shownPlace(context, each)} was not read: ${each.reason}`),
  ]
  return { routes: lists.flat(), notes }
}

/** The records that a router can be asked about. */
export function matchable(routes: ShownRoute[], isTop = true): ShownRoute[] {
  return routes
    .filter(({ unknown }) => !unknown)
    .map((route) => ({
      ...route,
      ...(isTop && !/^[/*]/.test(route.path) && { path: `/${route.path}` }),
      ...(route.children && { children: matchable(route.children, false) }),
    }))
}
