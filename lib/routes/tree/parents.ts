import { problems } from '../../diagnostics/catalogue'
import type { Job } from '../../scan/job'
import { hidesChildren } from '../../sfc/outlets'
import type { RouteNode } from './tree'

/** Warns of a parent page with no `<router-view>`. `users.vue` beside `users/` nests those pages, often by accident. */
export function warnOfHiddenChildren(nodes: RouteNode[], job: Job): void {
  for (const { page, children } of nodes) {
    const child = children.find(({ route }) => !route.redirect)
    const files = child ? [page.file, ...(page.views?.values() ?? [])] : []
    if (child && files.every(({ path }) => job.disk.read(path, hidesChildren)))
      job.warn(problems.hiddenChildren(child.page.file.projectPath.slice(1)), { file: page.file.path })
  }
}
