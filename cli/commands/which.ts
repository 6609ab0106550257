import { asTyped } from '../git-bash'
import { matchable, projectRoutes, WRITTEN_AT } from '../shown-routes'
import { resolveAddress } from '../project-router'
import { columns, paint, type Command } from '../report'
import { middlewareLister, viewsOf } from '../route-model'

/** Takes what a bug report has: a path, a whole URL, or one in hash mode. Gives it as a browser would send it. */
function addressOf(argument: string): string {
  const { pathname, search, hash } = new URL(argument, 'http://localhost')
  return hash.startsWith('#/') ? addressOf(hash.slice(1)) : pathname + search + hash
}

export const which: Command = (project, job, argument) => {
  const { routes, notes } = projectRoutes(project, job)
  const address = addressOf(asTyped(argument))
  const { matched, name, params, fullPath } = resolveAddress(address, matchable(routes), project.context)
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
  }
  if (!files.length && !writtenAt) {
    return {
      text: `No route matches ${address}.`,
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
  return { text: [heading, ...tables].join('\n\n'), json, notes }
}
