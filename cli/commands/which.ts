import { resolveAddress } from '../project-router'
import { columns, paint, type Command } from '../report'
import { middlewareLister, projectRoutes, viewsOf } from '../route-model'

/** Takes what a bug report has: a path, a whole URL, or one in hash mode. Gives it as a browser would send it. */
function addressOf(argument: string): string {
  const { pathname, search, hash } = new URL(argument, 'http://localhost')
  return hash.startsWith('#/') ? addressOf(hash.slice(1)) : pathname + search + hash
}

export const which: Command = (project, job, argument) => {
  const { routes, notes } = projectRoutes(project, job)
  const address = addressOf(argument)
  const { matched, name, params, fullPath } = resolveAddress(address, routes, project.context)
  const files = matched
    .flatMap(viewsOf)
    .map(([view, { file, layout }]) => ({ file, role: layout ? 'layout' : 'page', view }))
  const middleware = files.length ? middlewareLister(project, job)(matched) : []
  const json = {
    address,
    resolved: fullPath,
    name: name ?? undefined,
    params,
    files,
    middleware: middleware.length ? middleware : undefined,
  }
  if (!files.length) {
    return {
      text: `No generated route matches ${address}. A route that the app adds by hand may.`,
      json,
      notes,
      failed: true,
    }
  }

  const heading = paint(fullPath, 'bold') + (name ? `  (${name})` : '')
  const shown = files.map(({ file, role, view }) => [view === 'default' ? role : `view ${view}`, file])
  const values = Object.entries(params).map(([key, value]) => [key, JSON.stringify(value) ?? ''])
  const tables = [
    columns(['SHOWS', 'FILE'], shown),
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
