import path from 'node:path'
import { computedRequiresIn } from '../../lib/lazy/computed-requires'
import { eagerViewsIn } from '../../lib/lazy/eager-views'
import { isInPackage } from '../../lib/paths'
import type { Project } from '../../lib/project/project'
import { isSource } from '../../lib/scan/scan'
import type { PageList } from './page-list'

function whyNoPage(list: PageList, built: Set<string>, { context, rules }: Project): string {
  const [table] = [...built]
    .filter((file) => isSource(file) && !isInPackage(context, file))
    .flatMap((file) => eagerViewsIn(file) ?? [])
    .sort((a, b) => Number(b.form === 'require') - Number(a.form === 'require') || b.count - a.count)
  if (list.hasExcluded) return '`exclude` covers the lazy ones.'
  if (table) {
    const form = table.form === 'import' ? 'an import statement' : 'a plain require'
    return `${list.fromContext(table.file)}:${table.line} loads a route's view with ${form}. Write \`component: () => import(…)\` instead.`
  }
  if (list.files.length) return 'the app also imports each of its lazy pages at the start.'
  if (rules.some(({ options }) => (options as { type?: string } | undefined)?.type === 'routing'))
    return "the marker's pages are eager. Give its rule importMode: 'async'."
  return "the app loads no .vue file and no route's component lazily."
}

/** For each computed `require` that has brought views into the first build: where it is, and the line that would defer them. */
function adviceOnRequires(list: PageList, built: Set<string>): string[] {
  return [...list.withComputedRequire]
    .filter((file) => built.has(file))
    .flatMap((file) =>
      computedRequiresIn(file).flatMap(({ line, folder, lazyLine }) => {
        const start = folder === '/' ? `${path.posix.dirname(file)}/` : folder
        const { length } = [...built].filter((view) => view.endsWith('.vue') && view.includes(start))
        const views = length === 1 ? '1 view' : `${length} views`
        return length
          ? `${list.fromContext(file)}:${line} builds ${views} at the start with a plain require. Write \`${lazyLine}\` instead.`
          : []
      }),
    )
}

/** The line for the log after the first build. `built` holds the files of that build's modules. */
export function startReport(list: PageList, built: Set<string>, project: Project): string {
  const { size } = new Set(list.files.filter((file) => isSource(file) && !built.has(file)))
  const advice = adviceOnRequires(list, built).join(' ')
  if (!size)
    return `lazyCompilation: no page waits for its first visit, because ${advice || whyNoPage(list, built, project)}`
  return `lazyCompilation: ${size === 1 ? '1 page waits for its' : `${size} pages wait for their`} first visit${advice && `. ${advice}`}`
}
