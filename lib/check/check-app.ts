import { problems } from '../diagnostics/catalogue'
import type { Finding } from '../diagnostics/diagnostic'
import { shownPlace, type Place } from '../app/source/located-code'
import type { Unread } from '../app/source/source-module'
import { shownTexts } from '../app/source/texts'
import { pagesSettings } from '../options/normalize'
import { absolutePath, relativePath } from '../paths'
import { appRoutesOf, type AppProject } from '../app/app-routes'
import { routeSources } from '../project/project'
import type { Gap, Target } from '../app/routes/own-route'
import { globMatcher } from '../scan/globs'
import type { Job } from '../scan/job'
import { hidesChildren } from '../sfc/outlets'
import { AddressBook, type MatcherFactory } from './address-book'
import { Judge } from './judge'
import { knownRoutes } from './known-routes'
import { LinkReader, type FoundLink } from './links/link-reader'
import { pathPartOf } from './partial-address'
import { takenByAliases, takenByEarlier } from './unreachable-pages'

export interface CheckOptions {
  /** Globs of addresses to pass over. */
  ignore: string[]
  /** Globs of files or folders to leave out, from the context or the working directory. */
  exclude: string[]
  matcherFor: MatcherFactory
  /** The file of the generated page that the project's router shows at an address, with no redirect followed. */
  pageAt(address: string): string | undefined
}

export interface CheckResult {
  findings: Finding[]
  hasRoutes: boolean
  checked: number
  passed: (Place & { link: string; reason: string })[]
  unread: Unread[]
  /** The places where the app makes routes that kept a link from being judged. */
  gaps: Gap[]
}

const textOf = (target: Target): string =>
  'address' in target ? shownTexts(target.address) : 'name' in target ? `"${target.name}"` : target.text

const byPlace = (a: Partial<Place> = {}, b: Partial<Place> = {}): number =>
  a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : (a.file ?? '') < (b.file ?? '') ? -1 : 1

function exclusionOf(globs: string[], context: string): (file: string) => boolean {
  if (!globs.length) return () => false
  const matches = globMatcher(globs.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]))
  return (file) => [context, absolutePath('.', '.')].some((base) => matches(relativePath(base, file)))
}

/** Reads the app's source and builds nothing. It reports only what it can be sure of. */
export function checkApp(project: AppProject, options: CheckOptions, outer: Job): CheckResult {
  const { context } = project
  const { versions } = routeSources(project)[0]?.settings ?? pagesSettings(project.plugin ?? {}, context)
  const isExcluded = exclusionOf(options.exclude, context)
  // What the build warns of is a finding here.
  const warned: Finding[] = []
  const warn: Job['warn'] = (problem, location) =>
    problem.kind ? warned.push({ problem, location }) : outer.warn(problem, location)
  let reader: LinkReader | undefined
  const app = appRoutesOf(
    project,
    { ...outer, warn },
    {
      isExcluded,
      visit: (module, modules, isMiddleware) =>
        isExcluded(module.file) || (reader ??= new LinkReader(modules, versions.vue)).read(module, isMiddleware),
    },
  )
  const routes = knownRoutes(app)
  const book = new AddressBook(routes, options.matcherFor)
  // A record may stand in several lists, and so give its redirect twice.
  const redirects = new Map(routes.flatMap((route) => route.redirects).map((link) => [JSON.stringify(link), link]))
  const links: FoundLink[] = [...(reader?.links ?? []), ...redirects.values()].filter(({ file }) => !isExcluded(file))

  // A page with an alias has more addresses than the one that it has lost.
  const aliased = new Set(routes.filter(({ paths }) => paths.length > 1).map(({ file }) => file))
  const linked = new Set(links.flatMap(({ target }) => ('name' in target ? target.name : [])))
  const findings = [
    ...warned.filter(({ problem, location }) => problem.kind !== 'unreachable-page' || !aliased.has(location?.file)),
    ...app.layouts
      .filter((file) => outer.disk.read(file, hidesChildren))
      .map((file) => ({ problem: problems.hidingLayout(), location: { file } })),
    ...takenByAliases(routes, context, options.pageAt),
    ...takenByEarlier(routes, book, linked, context, versions.router),
  ].filter(({ location }) => !location?.file || !isExcluded(location.file))
  const unread = [...app.unread, ...(reader?.unread ?? [])].filter(({ file }) => !isExcluded(file))
  const hasRoutes = routes.length > 0 || app.own.gaps.length > 0
  const result: CheckResult = { findings, hasRoutes, checked: 0, passed: [], unread, gaps: [] }

  const [judge, isIgnored] = [new Judge(book, routes, app), globMatcher(options.ignore)]
  for (const link of links) {
    const { file, line, target } = link
    const pass = (reason: string): unknown => result.passed.push({ file, line, link: textOf(target), reason })
    if ('reason' in target) pass(target.reason)
    else if (!hasRoutes) pass('no routes were found in the app')
    else if ('address' in target && isIgnored(pathPartOf(target.address).join('x').slice(1))) pass('--ignore covers it')
    else {
      const verdict =
        'name' in target
          ? judge.name(target.name, target.params, link)
          : judge.address(target.address, target.computesIds)
      if (verdict && 'gap' in verdict) {
        const { gap } = verdict
        result.gaps.push(gap)
        pass(`no route in the source takes it, but one that is made at ${shownPlace(context, gap)} may`)
        continue
      }
      result.checked++
      if (verdict) findings.push({ problem: verdict.problem, location: { file, line } })
    }
  }
  findings.sort((a, b) => byPlace(a.location, b.location))
  result.passed.sort(byPlace)
  return result
}
