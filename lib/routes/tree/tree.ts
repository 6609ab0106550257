import { problems } from '../../diagnostics/catalogue'
import { orReport, type Job } from '../../scan/job'
import type { Settings } from '../../options/settings'
import { isNested } from '../../options/route-styles'
import type { Route } from '../../options/public-options'
import { locateField } from '../../sfc/route-block'
import { styles } from '../styles'
import { readFolderSettings } from './folder-settings'
import { overridesOf } from './overrides'
import type { Remark } from '../../define-page/unread-macros'
import { pageReader, warnOfRemarks } from './page-fields'
import { warnOfStrayKeys } from './stray-keys'
import type { Page, PageFolder } from './pages'
import { forRouter, joinPaths } from '../paths/path-syntax'
import { isStatic } from '../paths/patterns'

type DerivedPaths = Pick<Page, 'path' | 'typedPath'>

/** A page in its place, with the record that its name, its rule and its block give. */
export interface RouteNode {
  page: Page
  route: Route
  children: RouteNode[]
  /** The fields that its rule and its block set. */
  overrides?: Partial<Route>
  /** Whether it calls `definePage`. */
  isDefined: boolean
  /** Whether the file in its `<script src>` does. */
  hasUnreadCall: boolean
  /** About a `layout` among the component's options. */
  layoutRemark?: Remark
  /** The path as derived, and the same as a person types it; unset where the user gave the path. */
  derived?: DerivedPaths
}

export interface RouteTree {
  top: RouteNode[]
  /** Every node, in the order of the files. */
  all: RouteNode[]
}

function nearestParent(folder: PageFolder | undefined, parents: Map<PageFolder, RouteNode>): RouteNode | undefined {
  return folder && (parents.get(folder) ?? nearestParent(folder.above, parents))
}

function derivedRecord({ file, views, label, group, isFolderParent }: Page, { routeStyle }: Settings): Route {
  // The path depends on the parent, which may come later.
  const path = ''
  if (!isNested(routeStyle)) return { path, component: file.projectPath, meta: {} }
  const { keepsNames, passesProps = true } = styles[routeStyle]
  const name = isFolderParent || (group && !keepsNames) ? undefined : label || 'index'
  if (!views) return { path, name, component: file.projectPath, props: passesProps || undefined }
  const files = [['default', file] as const, ...views]
  return {
    path,
    name,
    components: Object.fromEntries(files.map(([view, { projectPath }]) => [view, projectPath])),
    props: passesProps ? Object.fromEntries(files.map(([view]) => [view, true])) : undefined,
  }
}

/** A page that has an index child shares its address, and a link by name should lead to the child. */
function hasIndex(node: RouteNode): boolean {
  return node.children.some((child) => child.route.path === '' && (!child.page.group || hasIndex(child)))
}

/**
 * Normalizes a path from a rule or a route block for the router. Only Router 3 allows a top-level path with no slash:
 * `*`.
 */
export function placedPath(path: string, isTop: boolean, router: number): string {
  const converted = forRouter(path, router)
  return isTop && converted !== '*' ? joinPaths('/', converted) : converted
}

function derivePaths(page: Page, parent: RouteNode | undefined): DerivedPaths {
  const above = parent?.page.ownFolder
  if (!above) return page.path ? page : { path: '/', typedPath: '/' }
  return { path: page.path.slice(above.path.length + 1), typedPath: page.typedPath.slice(above.typedPath.length + 1) }
}

/** A page's relative `path` and `alias`, as they read from its parent when they start at its folder. */
function fromFolder({ path, alias }: Partial<Route>, { folder }: Page, parent: RouteNode | undefined): Partial<Route> {
  const base = folder.path.slice((parent?.page.ownFolder?.path.length ?? 0) + 1)
  const placed = (given: string): string => (base ? joinPaths(base, given) : given)
  return {
    ...(path !== undefined && { path: placed(path) }),
    ...(alias !== undefined && { alias: Array.isArray(alias) ? alias.map(placed) : placed(alias as string) }),
  }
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

export function buildTree(pages: Page[], folderFiles: string[], settings: Settings, job: Job): RouteTree {
  const { hasMiddleware } = settings
  // Each of them once, and not for each page that it applies to.
  for (const { meta, route } of settings.rules) warnOfStrayKeys({ meta, ...route }, undefined, hasMiddleware, job)
  const [readPage, foldersAbove] = [pageReader(settings, job), readFolderSettings(folderFiles, hasMiddleware, job)]
  const ownFields = new Map<RouteNode, Partial<Route>>()
  const parents = new Map<PageFolder, RouteNode>()
  const all: RouteNode[] = []
  for (const page of pages) {
    const fields = orReport(job, () => readPage(page.file))
    if (!fields) continue
    page.views?.forEach((view) => {
      const { block, definition } = orReport(job, () => readPage(view)) ?? {}
      if (block || definition) job.warn(problems.blockInView(), locateField(view.path, '\\w+'))
    })
    const { block, definition, remarks } = fields
    warnOfRemarks(fields, page.file, hasMiddleware, job)
    for (const own of [block, definition]) if (own) warnOfStrayKeys(own, page.file.path, hasMiddleware, job)
    const overrides = orReport(job, () => overridesOf(page.file, fields, foldersAbove(page.file), settings))
    const node: RouteNode = {
      page,
      route: derivedRecord(page, settings),
      children: [],
      overrides,
      derived: undefined,
      isDefined: !!definition,
      hasUnreadCall: !!remarks?.some(({ callsGlobal }) => callsGlobal),
      layoutRemark: remarks?.find(({ isAboutLayout }) => isAboutLayout),
    }
    if (overrides && styles[settings.routeStyle].startsPathsAtFolder) ownFields.set(node, { ...block, ...definition })
    all.push(node)
    if (page.ownFolder && !parents.has(page.ownFolder)) parents.set(page.ownFolder, node)
  }

  const top: RouteNode[] = []
  for (const node of all) {
    const { page } = node
    const parent = nearestParent(page.folder, parents)
    if (ownFields.has(node)) node.overrides = { ...node.overrides, ...fromFolder(ownFields.get(node)!, page, parent) }
    const { overrides } = node
    if (overrides) node.route = { ...node.route, ...overrides }
    if (overrides?.path === undefined) node.derived = derivePaths(page, parent)
    node.route.path = node.derived?.path ?? placedPath(overrides!.path!, !parent, settings.versions.router)
    const siblings = parent?.children ?? top
    siblings.push(node)
  }
  if (!styles[settings.routeStyle].keepsNames) trimParents(top, false)
  return { top, all }
}
