import { shownPlace } from '../../lib/app/source/located-code'
import type { Gap } from '../../lib/app/routes/own-route'
import { asTyped } from '../git-bash'
import { matchable, projectRoutes, shownGaps, withoutCatchAlls, WRITTEN_AT } from '../shown-routes'
import { resolveAddress } from '../project-router'
import { columns, paint, type Command } from '../report'
import { middlewareLister, viewsOf, type ShownRoute } from '../route-model'

/** Takes what a bug report has: a path, a whole URL, or one in hash mode. Gives it as a browser would send it. */
function addressOf(argument: string): string {
  const { pathname, search, hash } = new URL(argument, 'http://localhost')
  return hash.startsWith('#/') ? addressOf(hash.slice(1)) : pathname + search + hash
}

/** The places where the app makes routes that may take an address, if no route of the source has it. */
function gapsFor(address: string, routes: ShownRoute[], gaps: Gap[], context: string): Gap[] {
  if (!gaps.length) return []
  const { matched, fullPath } = resolveAddress(address, withoutCatchAlls(matchable(routes)), context)
  const mayTake = ({ prefix }: Gap): boolean =>
    prefix !== undefined && fullPath.toLowerCase().startsWith(prefix.toLowerCase())
  return matched.length ? [] : gaps.filter(mayTake)
}

export const which: Command = (project, job, [argument]) => {
  const { context } = project
  const { routes, gaps, notes } = projectRoutes(project, job)
  const address = addressOf(asTyped(argument))
  const { matched, name, params, fullPath } = resolveAddress(address, matchable(routes), context)
  const takers = gapsFor(address, routes, gaps, context)
  const writtenAt = matched[matched.length - 1]?.meta?.[WRITTEN_AT] as string | undefined
  const files = matched
    .flatMap(viewsOf)
    // Router 3 gives a record with no component an empty view.
    .filter(([, shown]) => shown?.file)
    .map(([view, { file, layout }]) => ({ file, role: layout ? 'layout' : 'page', view }))
  const middleware = files.length ? middlewareLister(project, job)(matched) : []
  const json = {
    address,
    resolved: fullPath,
    name: name ?? undefined,
    params,
    files,
    writtenAt,
    middleware: middleware.length ? middleware : undefined,
    mayBeAddedAt: takers.length ? [...new Set(takers.map((gap) => shownPlace(context, gap)))] : undefined,
  }
  const doubt = takers.length
    ? `No route in the source has ${address}, but the app adds routes at run time that may: ${shownGaps(context, takers)}.`
    : ''
  if (!files.length && !writtenAt) {
    return {
      text: doubt || `No route matches ${address}.`,
      json,
      notes,
      failed: true,
    }
  }

  const heading = paint(fullPath, 'bold') + (name ? `  (${name})` : '')
  const shown = files.map(({ file, role, view }) => [view === 'default' ? role : `view ${view}`, file])
  const values = Object.entries(params).map(([key, value]) => [key, JSON.stringify(value) ?? ''])
  const tables = [
    ...(shown.length ? [columns(['SHOWS', 'FILE'], shown)] : []),
    ...(writtenAt ? [columns(['WRITTEN AT'], [[writtenAt]])] : []),
    ...(middleware.length
      ? [
          columns(
            ['MIDDLEWARE'],
            middleware.map((each) => [each]),
          ),
        ]
      : []),
    ...(values.length ? [columns(['PARAMETER', 'VALUE'], values)] : []),
  ]
  return {
    text: [...(doubt ? [`${doubt}\nIf none of them does, it shows this:`] : []), heading, ...tables].join('\n\n'),
    json,
    notes,
  }
}
