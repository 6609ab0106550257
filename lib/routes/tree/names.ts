import { problems } from '../../diagnostics/catalogue'
import type { Job } from '../../scan/job'
import type { Settings } from '../../options/settings'
import { relativePath } from '../../paths'
import type { RouteNode } from './tree'

const isNamedByUser = (node: RouteNode): boolean => node.overrides?.name !== undefined

/** The pages that would be a folder's parent, had an earlier file not taken that place. */
function hiddenNodes(nodes: RouteNode[]): Set<RouteNode> {
  const hidden = new Set<RouteNode>()
  const parents = new Map(nodes.filter(({ children }) => children.length).map((node) => [node.page.ownFolder, node]))
  for (const node of nodes) {
    const parent = node.page.ownFolder && parents.get(node.page.ownFolder)
    if (parent && parent !== node && parent.derived && node.derived) hidden.add(node)
  }
  return hidden
}

/**
 * Adds a suffix to the later of two equal generated names, because a router drops a route when its name is used again.
 */
export function separateDerivedNames(nodes: RouteNode[], { context, separator }: Settings, job: Job): void {
  const owners = new Map(nodes.filter(isNamedByUser).map((node) => [node.route.name!, node]))
  // A page that an earlier file hides is never shown, so it comes last for a name.
  const hidden = hiddenNodes(nodes)
  const losers = [...nodes.filter((node) => !hidden.has(node)), ...hidden].filter((node) => {
    const { name } = node.route
    if (name === undefined || isNamedByUser(node)) return false
    if (owners.has(name)) return true
    owners.set(name, node)
    return false
  })

  const counts = new Map<string, number>()
  for (const node of losers) {
    const name = node.route.name!
    let count = counts.get(name) ?? 1
    do node.route.name = `${name}${separator}${++count}`
    while (owners.has(node.route.name))
    counts.set(name, count)
    owners.set(node.route.name, node)

    const owner = owners.get(name)!
    // Two pages with one address get the warning about that instead.
    if (node.derived && owner.derived && node.page.path === owner.page.path) continue
    const first = relativePath(context, owner.page.file.path)
    job.warn(problems.renamedRoute(name, first, node.route.name), { file: node.page.file.path })
  }
}
