import { problems, type Problem } from '../diagnostics/catalogue'
import type { Finding } from '../diagnostics/diagnostic'
import { pagesSettings } from '../options/normalize'
import { relativePath } from '../paths'
import { layoutsOf, routesOf } from '../project/model'
import { routeSources, type Project } from '../project/project'
import { parametersOf, parsePattern } from '../routes/paths/patterns'
import { listAddresses } from '../routes/table/addresses'
import { allPathsOf } from '../routes/table/reparent'
import { fileOfRoute, type RouteTable } from '../routes/table/table'
import { globMatcher } from '../scan/globs'
import type { Job } from '../scan/job'
import { hidesChildren } from '../sfc/outlets'
import { locateField } from '../sfc/route-block'
import { isPlainObject } from '../values'
import { AddressBook, type MatcherFactory } from './address-book'
import { appFiles } from './app-files'
import type { KnownRoute } from './hand-written'
import { addressTarget, asRedirect, type Link, type Target } from './links'
import { readAppSource, type AppSource } from './read-source'

export interface CheckOptions {
  /** Globs of addresses to pass over. */
  ignore: string[]
  /** The bundler's output folder. */
  output?: string
  matcherFor: MatcherFactory
  /** The file of the page that the project's router shows at an address, with no redirect followed. */
  pageAt(address: string): string | undefined
}

export interface CheckResult extends Pick<AppSource, 'unread'> {
  findings: Finding[]
  checked: number
  passedOver: number
  /** Whether routes that are only known at run time kept a link from being checked. */
  hasOpenRoutes: boolean
}

interface Generated {
  routes: KnownRoute[]
  redirects: Link[]
  /** Pages, layouts, route modules and fragments, which may lie outside the context. */
  files: string[]
  findings: Finding[]
}

const MATCHING = ['strict', 'sensitive', 'end', 'caseSensitive', 'pathToRegexpOptions']

function redirectTarget(redirect: unknown): Target | undefined {
  if (!isPlainObject(redirect)) return asRedirect(addressTarget(redirect))
  return typeof redirect.name === 'string' ? { name: redirect.name } : redirectTarget(redirect.path)
}

function addTable(table: RouteTable, generated: Generated): void {
  for (const address of listAddresses(table.routes)) {
    const { route } = address
    const file = fileOfRoute(route, table)?.path
    const matching = Object.fromEntries(
      MATCHING.filter((field) => field in route).map((field) => [field, route[field]]),
    )
    generated.routes.push({ paths: allPathsOf(address), name: route.name, matching, file })
    if (route.redirect && file)
      generated.redirects.push({ ...locateField(file, 'redirect'), file, target: redirectTarget(route.redirect) })
  }
  for (const { file } of table.imports.values()) generated.files.push(file.path)
}

function readGenerated(project: Project, outer: Job): Generated {
  const generated: Generated = { routes: [], redirects: [], files: [], findings: [] }
  // What the build warns of is a finding here.
  const job: Job = {
    ...outer,
    warn: (problem, location) =>
      problem.kind ? generated.findings.push({ problem, location }) : outer.warn(problem, location),
  }
  for (const { settings, layouts } of routeSources(project)) {
    const routes = routesOf(settings, job)
    if (routes.source === 'pages') addTable(routes.table, generated)
    else if (routes.source === 'modules') generated.files.push(...routes.files.map(({ path }) => path))
    else generated.files.push(...routes.fragments.map(({ file }) => file))
    for (const { file } of layouts ? layoutsOf(layouts, [], job).byName.values() : []) {
      generated.files.push(file.path)
      if (job.disk.read(file.path, hidesChildren))
        generated.findings.push({ problem: problems.hidingLayout(), location: { file: file.path } })
    }
  }
  // A page with an alias has more addresses than the one that it has lost.
  const aliased = new Set(generated.routes.filter(({ paths }) => paths.length > 1).map(({ file }) => file))
  generated.findings = generated.findings.filter(
    ({ problem, location }) => problem.kind !== 'unreachable-page' || !aliased.has(location?.file),
  )
  return generated
}

/** The pages whose one path is another page's alias, where the router picks that one. */
function takenByAliases(routes: KnownRoute[], { context }: Project, { pageAt }: CheckOptions): Finding[] {
  const owners = new Map(routes.flatMap(({ paths, file }) => paths.slice(1).map((alias) => [alias, file])))
  return routes.flatMap(({ paths: [path, alias], file }) => {
    const owner = owners.get(path)
    if (alias || !owner || !file || owner === file || pageAt(path) !== owner) return []
    return { problem: problems.duplicatePath(path, relativePath(context, owner)), location: { file } }
  })
}

function judgeName({ name, params }: Extract<Target, { name: string }>, book: AddressBook): Problem | undefined {
  const route = book.byName.get(name)
  if (!route) return problems.deadName(name, book.nearestName(name))
  const [path = ''] = route.paths
  const missing = parametersOf(parsePattern(path)).filter(
    (each) => !each.optional && params && !params.includes(each.name),
  )
  return missing.length
    ? problems.missingParameters(
        name,
        path,
        missing.map((each) => `"${each.name}"`),
      )
    : undefined
}

/** Reads the app's source and builds nothing. It reports only what it can be sure of. */
export function checkApp(project: Project, options: CheckOptions, job: Job): CheckResult {
  const generated = readGenerated(project, job)
  const { vue } =
    routeSources(project)[0]?.settings.versions ?? pagesSettings(project.plugin ?? {}, project.context).versions
  const app = readAppSource(new Set([...appFiles(project.context, options.output), ...generated.files]), vue)
  const book = new AddressBook([...generated.routes, ...app.routes], options.matcherFor)
  const isIgnored = globMatcher(options.ignore)
  const findings = [...generated.findings, ...takenByAliases(generated.routes, project, options)]
  const result: CheckResult = { findings, unread: app.unread, checked: 0, passedOver: 0, hasOpenRoutes: false }

  function judge(target: Target): Problem | 'open' | undefined {
    if ('name' in target) return !book.byName.has(target.name) && app.hasOpenNames ? 'open' : judgeName(target, book)
    const { address } = target
    if (book.has(address)) return undefined
    const isOpen = app.openPrefixes.some(
      (prefix) => !prefix.startsWith('/') || address.toLowerCase().startsWith(prefix.toLowerCase()),
    )
    return isOpen ? 'open' : problems.deadAddress(address, book.nearestPath(address))
  }

  const verdicts = new Map<string, ReturnType<typeof judge>>()
  for (const { file, line, target } of [...app.links, ...generated.redirects]) {
    const key = JSON.stringify(target)
    const isPassed = !target || ('address' in target && isIgnored(target.address.slice(1).split(/[?#]/)[0]))
    if (!isPassed && !verdicts.has(key)) verdicts.set(key, judge(target))
    const verdict = verdicts.get(key)
    result[isPassed || verdict === 'open' ? 'passedOver' : 'checked']++
    if (verdict === 'open') result.hasOpenRoutes = true
    else if (verdict) findings.push({ problem: verdict, location: { file, line } })
  }
  return result
}
