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

/** The line for the log after the first build. `built` holds the files of that build's modules. */
export function startReport(list: PageList, built: Set<string>, project: Project): string {
  const { size } = new Set(list.files.filter((file) => isSource(file) && !built.has(file)))
  if (!size) return `lazyCompilation: no page waits for its first visit, because ${whyNoPage(list, built, project)}`
  return `lazyCompilation: ${size === 1 ? '1 page waits for its' : `${size} pages wait for their`} first visit`
}
