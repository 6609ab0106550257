// Joins the app's own records with the generated routes, for `routes` and `which`.
import path from 'node:path'
import { TOP_CATCH_ALL } from '../lib/check/address-book'
import { shownPlace } from '../lib/app/source/located-code'
import { shownTexts } from '../lib/app/source/texts'
import { relativePath } from '../lib/paths'
import { appRoutesOf, type AppProject } from '../lib/app/app-routes'
import { usesLayoutView } from '../lib/project/layout-view'
import { layoutsOf } from '../lib/project/model'
import { routeSources } from '../lib/project/project'
import type { Layouts } from '../lib/layouts/layout-files'
import type { Gap, OwnRoute } from '../lib/app/routes/own-route'
import { joinPaths } from '../lib/routes/paths/path-syntax'
import type { Job } from '../lib/scan/job'
import { generatedRoutes, inLayouts, type Shown, type ShownRoute } from './route-model'

/** A key in `meta` that carries a record's file and line through the router, so that `which` can print them. */
export const WRITTEN_AT = 'vue-registration:writtenAt'

/** Formats the places where the app computes routes as a short list of `file:line`. */
export function shownGaps(context: string, gaps: Gap[]): string {
  const places = [...new Set(gaps.map((gap) => shownPlace(context, gap)))]
  return places.slice(0, 5).join(', ') + (places.length > 5 ? `, and ${places.length - 5} more places` : '')
}

/** Returns a record's redirect if it is certain. One that depends on a condition is not followed. */
function redirectOf({ plainRedirect, redirects: [link, other] }: OwnRoute): unknown {
  if (plainRedirect !== undefined || !link || other) return plainRedirect
  const { target } = link
  if ('name' in target) return { name: target.name }
  return 'address' in target && target.address.length < 2 ? target.address[0] : undefined
}

/** Lists the generated and the hand-written routes, with notes on those that could not be read. */
export function projectRoutes(project: AppProject, job: Job): { routes: ShownRoute[]; gaps: Gap[]; notes: string[] } {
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
  return { routes: lists.flat(), gaps: own.gaps, notes }
}

/** Removes the top-level catch-all routes, such as a "not found" page. */
export function withoutCatchAlls(routes: ShownRoute[], base = '/'): ShownRoute[] {
  return routes.flatMap((route) => {
    const path = joinPaths(base, route.path)
    return TOP_CATCH_ALL.test(path)
      ? []
      : { ...route, children: route.children && withoutCatchAlls(route.children, path) }
  })
}

/** Removes the records whose path or parent is unknown, so that a real router accepts the rest. */
export function matchable(routes: ShownRoute[], isTop = true): ShownRoute[] {
  return routes
    .filter(({ unknown }) => !unknown)
    .map((route) => ({
      ...route,
      ...(isTop && !/^[/*]/.test(route.path) && { path: `/${route.path}` }),
      ...(route.children && { children: matchable(route.children, false) }),
    }))
}
