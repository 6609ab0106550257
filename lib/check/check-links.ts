// Judges the links that were gathered, each by the routes of its own entry points.
import type { Finding } from '../diagnostics/diagnostic'
import { shownPlace, type Place } from '../app/source/located-code'
import { shownTexts } from '../app/source/texts'
import type { AppRoutes } from '../app/app-routes'
import type { Gap, Target } from '../app/routes/own-route'
import { cached } from '../maps'
import { globMatcher } from '../scan/globs'
import { AddressBook, type MatcherFactory } from './address-book'
import { entryScopes, type EntryScope } from './entry-scopes'
import { Judge } from './judge'
import type { KnownRoute } from './known-routes'
import type { FoundLink } from './links/link-reader'
import { pathPartOf } from './partial-address'

export interface LinksResult {
  findings: Finding[]
  hasRoutes: boolean
  checked: number
  passed: (Place & { link: string; reason: string })[]
  /** The places where the app makes routes that kept a link from being judged. */
  gaps: Gap[]
}

interface Surroundings {
  context: string
  app: AppRoutes
  routes: KnownRoute[]
  book: AddressBook
  ignore: string[]
  matcherFor: MatcherFactory
  /** Whether the component behind a tag only shows its `to`. */
  isOnlyShown(tag: string, file: string): boolean
}

const textOf = (target: Target): string =>
  'address' in target ? shownTexts(target.address) : 'name' in target ? `"${target.name}"` : target.text

function judgesOf({ app, routes, book, matcherFor }: Surroundings): (file: string) => Judge {
  const [scopeOf, judges] = [entryScopes(app), new Map<string, Judge>()]
  const embedded = [...app.imports].flatMap(([importer, files]) => (importer.endsWith('.vue') ? files : []))
  function judgeFor({ key, takesRoutesOf }: EntryScope): Judge {
    const known = routes.filter(({ own }) => !own || takesRoutesOf(own.source.file))
    const gaps = app.own.gaps.filter((gap) => takesRoutesOf(gap.file))
    return new Judge(key ? new AddressBook(known, matcherFor) : book, known, gaps, embedded)
  }
  return (file) => {
    const scope = scopeOf(file)
    return cached(judges, scope.key, () => judgeFor(scope))
  }
}

export function checkLinks(links: FoundLink[], surroundings: Surroundings): LinksResult {
  const { context, app, routes, isOnlyShown } = surroundings
  const hasRoutes = routes.length > 0 || app.own.gaps.length > 0
  const result: LinksResult = { findings: [], hasRoutes, checked: 0, passed: [], gaps: [] }
  const [judgeOf, isIgnored] = [judgesOf(surroundings), globMatcher(surroundings.ignore)]
  for (const link of links) {
    const { file, line, tag, within = file } = link
    const address =
      'relative' in link.target && link.target.relative && judgeOf(within).complete(link.target.relative, link)
    const target: Target = address ? { address } : link.target
    const pass = (reason: string): unknown => result.passed.push({ file, line, link: textOf(target), reason })
    if ('reason' in target) pass(target.reason)
    else if (!hasRoutes) pass('no routes were found in the app')
    else if ('address' in target && isIgnored(pathPartOf(target.address).join('x').slice(1))) pass('--ignore covers it')
    else {
      const judge = judgeOf(within)
      const verdict =
        'name' in target
          ? judge.name(target.name, target.params, link)
          : judge.address(target.address, target.computesIds)
      if (verdict && tag && isOnlyShown(tag, within)) pass(`<${tag}> does not navigate to it`)
      else if (verdict && 'gap' in verdict) {
        result.gaps.push(verdict.gap)
        pass(`no route in the source takes it, but one that is made at ${shownPlace(context, verdict.gap)} may`)
      } else {
        result.checked++
        if (verdict) result.findings.push({ problem: verdict.problem, location: { file, line } })
      }
    }
  }
  return result
}
