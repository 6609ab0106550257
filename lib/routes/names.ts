import { problems } from '../diagnostics/catalogue'
import type { Job } from '../job'
import type { Settings } from '../options/normalize'
import { relativePath } from '../paths'
import { joinSteps } from './pages'
import type { RouteNode } from './tree'

const isNamedByUser = (node: RouteNode): boolean => node.overrides?.name !== undefined

/** A router drops a route whose name is taken again, so the later of two equal derived names gets a suffix. */
export function separateDerivedNames(nodes: RouteNode[], { context, separator }: Settings, job: Job): void {
  const owners = new Map<string, RouteNode>()
  const claim = (node: RouteNode): void => {
    if (node.route.name !== undefined && !owners.has(node.route.name)) owners.set(node.route.name, node)
  }
  nodes.filter(isNamedByUser).forEach(claim)
  nodes.forEach(claim)

  const addressOf = (node: RouteNode): string | undefined => node.derived && joinSteps(node.page.step, 'path', '/')
  const counts = new Map<string, number>()
  for (const node of nodes) {
    const { name } = node.route
    const owner = name === undefined ? node : owners.get(name)!
    if (name === undefined || owner === node || isNamedByUser(node)) continue
    let count = counts.get(name) ?? 1
    do node.route.name = `${name}${separator}${++count}`
    while (owners.has(node.route.name))
    counts.set(name, count)
    claim(node)
    // Two pages with one address get the warning about that instead.
    if (addressOf(node) !== undefined && addressOf(node) === addressOf(owner)) continue
    const first = relativePath(context, owner.page.file.path)
    job.warn(problems.renamedRoute(name, first, node.route.name), { file: node.page.file.path })
  }
}
