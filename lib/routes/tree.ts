import { problems } from '../diagnostics/catalogue'
import type { Job } from '../job'
import type { Settings } from '../options/normalize'
import type { Route } from '../options/types'
import { projectPathOf } from '../scan/scan'
import { locateField } from '../sfc/route-block'
import { overridesOf, readBlock } from './overrides'
import { joinSteps, type Page, type Step } from './pages'
import { forRouter, joinPaths } from './path-syntax'
import { isStatic } from './patterns'
import { styles } from './styles'

/** A page in its place, with the record that its name, its rule and its block give. */
export interface RouteNode {
  page: Page
  route: Route
  children: RouteNode[]
  /** The fields that its rule and its block set. */
  overrides?: Partial<Route>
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

/** A path from a rule or a block, in the router's form. Only Router 3 allows a top-level path with no slash: `*`. */
export function placedPath(path: string, isTop: boolean, router: number): string {
  const converted = forRouter(path, router)
  return isTop && converted !== '*' ? joinPaths('/', converted) : converted
}

function derivePaths(step: Step, parent: RouteNode | undefined): RouteNode['derived'] {
  const derive = (field: 'path' | 'typedPath'): string =>
    (parent ? '' : '/') + joinSteps(step, field, '/', parent?.page.step)
  const path = derive('path')
  return { path, typedPath: path.includes('%') ? derive('typedPath') : path }
}

/** Drops the derived fields that a parent is better off without. */
function trimParents(nodes: RouteNode[], parameterAbove: boolean): void {
  for (const node of nodes) {
    if (!node.children.length) continue
    const hasParameter = parameterAbove || !isStatic(node.route.path)
    // Its children's parameters would reach it as stray attributes.
    if (!hasParameter && node.overrides?.props === undefined) delete node.route.props
    if (node.overrides?.name === undefined && hasIndex(node)) delete node.route.name
    trimParents(node.children, hasParameter)
  }
}

export function buildTree(pages: Page[], settings: Settings, job: Job): RouteTree {
  const { nested } = styles[settings.routeStyle]
  const parents = new Map<string, RouteNode>()
  const all: RouteNode[] = []
  for (const page of pages) {
    const block = readBlock(page.file, settings, job)
    if (block === undefined) continue
    for (const view of page.views?.values() ?? []) {
      if (readBlock(view, settings, job)) job.warn(problems.blockInView(), locateField(view.path, '\\w+'))
    }
    const node: RouteNode = {
      page,
      route: { path: '' },
      children: [],
      overrides: overridesOf(page.file, block, settings),
    }
    all.push(node)
    if (nested && !parents.has(page.step.key)) parents.set(page.step.key, node)
  }

  const top: RouteNode[] = []
  for (const node of all) {
    const { page, overrides, route } = node
    const parent = nearestParent(page.step, parents)
    if (overrides?.path === undefined) node.derived = derivePaths(page.step, parent)
    if (nested && !page.step.group) route.name = joinSteps(page.step, 'label', settings.separator) || 'index'
    Object.assign(route, componentFields(page, nested))
    if (overrides) node.route = { ...route, ...overrides }
    node.route.path = node.derived?.path ?? placedPath(overrides!.path!, !parent, settings.versions.router)
    const siblings = parent?.children ?? top
    siblings.push(node)
  }
  trimParents(top, false)
  return { top, all }
}
