import { problems } from '../diagnostics/catalogue'
import type { Job } from '../job'
import type { Settings } from '../options/normalize'
import type { Route } from '../options/types'
import { projectPathOf } from '../scan/scan'
import { locateField } from '../sfc/route-block'
import { overridesOf, readBlock } from './overrides'
import { joinSteps, type Page, type Step } from './pages'
import { forRouter, joinPaths } from './path-syntax'
import { styles } from './styles'

/** A page in its place, with the record that its name, its rule and its block give. */
export interface RouteNode {
  page: Page
  route: Route
  children: RouteNode[]
  namedByUser: boolean
  /** The path as derived, and the same as a person types it; unset where the user gave the path. */
  derived?: { path: string; typedPath: string }
}

export interface RouteTree {
  top: RouteNode[]
  /** Every node, in the order of the files. */
  all: RouteNode[]
}

function nearestParent(step: Step, parents: Map<string, RouteNode>): RouteNode | undefined {
  for (let at = step.above; at; at = at.above) if (parents.has(at.key)) return parents.get(at.key)
  return undefined
}

function componentFields({ file, views }: Page, nested: boolean): Partial<Route> {
  const component = projectPathOf(file)
  if (!views) return nested ? { component, props: true } : { component, meta: {} }
  const components = [['default', component], ...[...views].map(([view, viewFile]) => [view, projectPathOf(viewFile)])]
  return {
    components: Object.fromEntries(components) as Record<string, string>,
    props: Object.fromEntries(components.map(([view]) => [view, true])),
  }
}

/** A page that has an index child shares its address, and a link by name should lead to the child. */
function hasIndex(node: RouteNode): boolean {
  return node.children.some((child) => child.route.path === '' && (!child.page.step.group || hasIndex(child)))
}

export function buildTree(pages: Page[], settings: Settings, job: Job): RouteTree {
  const { nested } = styles[settings.routeStyle]
  const parents = new Map<string, RouteNode>()
  const placed: [RouteNode, Partial<Route> | undefined][] = []
  for (const page of pages) {
    const block = readBlock(page.file, settings, job)
    if (block === undefined) continue
    for (const view of page.views?.values() ?? []) {
      if (readBlock(view, settings, job)) job.warn(problems.blockInView(), locateField(view.path, '\\w+'))
    }
    const overrides = overridesOf(page.file, block, settings)
    const node: RouteNode = { page, route: { path: '' }, children: [], namedByUser: overrides?.name !== undefined }
    placed.push([node, overrides])
    if (nested && !parents.has(page.step.key)) parents.set(page.step.key, node)
  }

  const top: RouteNode[] = []
  for (const [node, overrides] of placed) {
    const { step } = node.page
    const parent = nearestParent(step, parents)
    const place = (path: string): string => (parent ? path : joinPaths('/', path))
    const derive = (field: 'path' | 'typedPath'): string => place(joinSteps(step, field, '/', parent?.page.step))
    const name = nested && !step.group ? joinSteps(step, 'label', settings.separator) || 'index' : undefined
    if (overrides?.path === undefined) {
      const path = derive('path')
      node.derived = { path, typedPath: path.includes('%') ? derive('typedPath') : path }
    }
    node.route = { path: '', ...(name && { name }), ...componentFields(node.page, nested), ...overrides }
    node.route.path = node.derived?.path ?? (overrides!.path === '*' ? '*' : place(overrides!.path!))
    if (!node.derived && settings.versions.router > 3) node.route.path = place(forRouter(node.route.path, 4))
    ;(parent?.children ?? top).push(node)
  }

  const all = placed.map(([node]) => node)
  for (const node of all) if (!node.namedByUser && hasIndex(node)) delete node.route.name
  return { top, all }
}
