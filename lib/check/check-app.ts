import { problems } from '../diagnostics/catalogue'
import type { Finding } from '../diagnostics/diagnostic'
import type { AppModules } from '../app/source/app-modules'
import type { Place } from '../app/source/located-code'
import type { SourceModule, Unread } from '../app/source/source-module'
import { Values } from '../app/source/expression-values'
import { absolutePath, relativePath } from '../paths'
import { appRoutesOf, type AppProject, type AppRoutes } from '../app/app-routes'
import { reachedFrom } from '../app/routes/surveyed-app'
import { markedFiles } from '../project/marker-files'
import { settingsOf, versionsOf } from '../project/project'
import { globMatcher } from '../scan/globs'
import { quietly, type Job } from '../scan/job'
import { hidesChildren } from '../sfc/outlets'
import { AddressBook, type MatcherFactory } from './address-book'
import { checkLinks, type LinksResult } from './check-links'
import { checkComponents, type ComponentsResult } from './components/check-components'
import { Mentions } from './components/mentions'
import { TagLookup } from './components/tag-lookup'
import { TagReader } from './components/tag-reader'
import { elementsOf } from './elements'
import { knownRoutes } from './known-routes'
import { LinkReader, type FoundLink } from './links/link-reader'
import { onlyShowsTo } from './links/printed-props'
import { takenByAliases, takenByEarlier } from './unreachable-pages'

export interface CheckOptions {
  /** Globs of addresses to pass over. */
  ignore: string[]
  /** Globs of files or folders to leave out, from the context or the working directory. */
  exclude: string[]
  /** Whether to look for unknown tags and unused files too. */
  components: boolean
  matcherFor: MatcherFactory
  /** The file of the generated page that the project's router shows at an address, with no redirect followed. */
  pageAt(address: string): string | undefined
}

export interface CheckResult extends LinksResult {
  unread: Unread[]
  components?: Omit<ComponentsResult, 'findings'>
}

const byPlace = (a: Partial<Place> = {}, b: Partial<Place> = {}): number =>
  a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : (a.file ?? '') < (b.file ?? '') ? -1 : 1

function exclusionOf(globs: string[], context: string): (file: string) => boolean {
  if (!globs.length) return () => false
  const matches = globMatcher(globs.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]))
  return (file) => [context, absolutePath('.', '.')].some((base) => matches(relativePath(base, file)))
}

/** Leaves out the rules whose markers nothing imports. Any .vue file may be imported on demand, so those count as run. */
function withRunningRules(project: AppProject, app: AppRoutes, job: Job): AppProject {
  if (app.isIncomplete || !project.hasAllEntries || project.otherTool || !app.starts.flat().length) return project
  const roots = [...app.reached, ...[...app.surveys.keys()].filter((file) => file.endsWith('.vue'))]
  const reached = reachedFrom(roots, (file) => app.imports.get(file))
  const rules = project.rules.filter((rule) => {
    const files = markedFiles(rule, settingsOf(rule, project)).filter((file) => app.surveys.has(file))
    if (!files.length || files.some((file) => reached.has(file))) return true
    return void job.warn(problems.idleMarker(), { file: files[0] })
  })
  return { ...project, rules }
}

/** Reads the app's source and builds nothing. It reports only what it can be sure of. */
export function checkApp(project: AppProject, options: CheckOptions, outer: Job): CheckResult {
  const { context } = project
  const versions = versionsOf(project)
  const isExcluded = exclusionOf(options.exclude, context)
  // What the build warns of is a finding here.
  const warned: Finding[] = []
  const warn: Job['warn'] = (problem, location) =>
    problem.kind ? warned.push({ problem, location }) : outer.warn(problem, location)
  const [mentions, unreadTemplates] = [new Mentions(), [] as Unread[]]
  let reader: LinkReader | undefined
  let tags: TagReader | undefined
  function visit(module: SourceModule, modules: AppModules, isMiddleware: boolean): void {
    const template = module.file.endsWith('.vue') ? elementsOf(module, versions.vue) : []
    const elements = Array.isArray(template) ? template : []
    if (!Array.isArray(template)) unreadTemplates.push(template)
    if (!isExcluded(module.file)) (reader ??= new LinkReader(modules)).read(module, elements, isMiddleware)
    if (options.components) (tags ??= new TagReader(new Values(modules, false), versions.vue)).read(module, elements)
    if (options.components && project.rules.length) mentions.read(module, elements)
  }
  const app = appRoutesOf(project, { ...outer, warn }, { isExcluded, visit })
  const routes = knownRoutes(app)
  const book = new AddressBook(routes, options.matcherFor)
  // A record may stand in several lists, and so give its redirect twice.
  const redirects = new Map(routes.flatMap((route) => route.redirects).map((link) => [JSON.stringify(link), link]))
  const links: FoundLink[] = [...(reader?.links ?? []), ...redirects.values()].filter(({ file }) => !isExcluded(file))

  // A page with an alias has more addresses than the one that it has lost.
  const aliased = new Set(routes.filter(({ paths }) => paths.length > 1).map(({ file }) => file))
  const linked = new Set(links.flatMap(({ target }) => ('name' in target ? target.name : [])))
  const running = withRunningRules(project, app, outer)
  let lookups: (TagLookup | undefined)[] = tags ? [new TagLookup(running, app, versions.vue, outer)] : []
  function isOnlyShown(tag: string, user: string): boolean {
    // A fault in a folder of components is no concern of a check of links.
    if (!lookups.length) lookups = [quietly(outer, (job) => new TagLookup(running, app, versions.vue, job))]
    return !!lookups[0] && onlyShowsTo(tag, user, lookups[0], versions.vue)
  }
  const result = checkLinks(links, { ...options, context, app, routes, book, isOnlyShown })
  const components = tags && checkComponents(project, app, { tags, mentions, lookup: lookups[0]! }, versions.vue)
  const findings = [
    ...warned.filter(({ problem, location }) => problem.kind !== 'unreachable-page' || !aliased.has(location?.file)),
    ...app.layouts
      .filter((file) => outer.disk.read(file, hidesChildren))
      .map((file) => ({ problem: problems.hidingLayout(), location: { file } })),
    ...takenByAliases(routes, context, options.pageAt),
    ...takenByEarlier(routes, book, linked, context, versions.router),
    ...result.findings,
    ...(components?.findings ?? []),
  ].filter(({ location }) => !location?.file || !isExcluded(location.file))
  const listed = <Item extends Place>(items: Item[]): Item[] =>
    items.filter(({ file }) => !isExcluded(file)).sort(byPlace)
  return {
    ...result,
    findings: findings.sort((a, b) => byPlace(a.location, b.location)),
    passed: listed(result.passed),
    unread: listed([...app.unread, ...unreadTemplates, ...(reader?.unread ?? [])]),
    components: components && { ...components, passed: listed(components.passed) },
  }
}
