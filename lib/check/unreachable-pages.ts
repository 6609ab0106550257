// The pages that no address leads to.
import { problems } from '../diagnostics/catalogue'
import type { Finding } from '../diagnostics/diagnostic'
import { shownPlace } from '../app/source/located-code'
import { relativePath } from '../paths'
import { isStatic, parsePattern, shapeOf } from '../routes/paths/patterns'
import { TOP_CATCH_ALL, type AddressBook } from './address-book'
import type { KnownRoute } from './known-routes'

/** Finds the generated pages that are hidden because another page has their only path as an alias. */
export function takenByAliases(
  routes: KnownRoute[],
  context: string,
  pageAt: (address: string) => string | undefined,
): Finding[] {
  const pages = routes.filter(({ own }) => !own)
  const owners = new Map(pages.flatMap(({ paths, file }) => paths.slice(1).map((alias) => [alias, file])))
  return pages.flatMap(({ paths: [path, alias], file }) => {
    const owner = owners.get(path)
    if (alias || !owner || !file || owner === file || pageAt(path) !== owner) return []
    return { problem: problems.duplicatePath(path, relativePath(context, owner)), location: { file } }
  })
}

/**
 * Finds the hand-written pages that an earlier record in the same table hides. Pages whose names are in `linked` can
 * still be reached by name.
 */
export function takenByEarlier(
  routes: KnownRoute[],
  book: AddressBook,
  linked: Set<string>,
  context: string,
  router: number,
): Finding[] {
  const earlier = new Set<KnownRoute>()
  const byShape = new Map<string, KnownRoute>()
  const findings: Finding[] = []
  for (const route of routes) {
    const { own, paths, file, name, matching } = route
    const [full] = paths
    if (!own?.table || own.isParent || !full || TOP_CATCH_ALL.test(full) || Object.keys(matching).length) continue
    const shape = `${own.table} ${shapeOf(parsePattern(full))}`
    let winner = byShape.get(shape)
    // Only Router 3 goes by the order alone.
    if (router === 3 && isStatic(full))
      winner ??= book.takerOf(full, (other) => earlier.has(other) && other.own!.table === own.table)
    if (!byShape.has(shape) && (file || own.redirects.length)) byShape.set(shape, route)
    earlier.add(route)
    // From Router 4 on, a record replaces an earlier one of its name.
    const isReached = paths.length > 1 || (name !== undefined && (linked.has(name) || winner?.name === name))
    if (!winner || !file || winner.file === file || isReached) continue
    const place = shownPlace(context, winner.own!.source)
    findings.push({
      problem: problems.takenAddresses(full, winner.paths[0], place, byShape.get(shape) === route),
      location: own.source,
    })
  }
  return findings
}
