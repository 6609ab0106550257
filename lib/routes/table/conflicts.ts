import { problems } from '../../diagnostics/catalogue'
import type { Job } from '../../scan/job'
import type { Settings } from '../../options/settings'
import { isNested } from '../../options/route-styles'
import type { Route } from '../../options/public-options'
import { relativePath } from '../../paths'
import type { SourceFile } from '../../scan/scan'
import { locateField } from '../../sfc/route-block'
import type { Address } from './addresses'
import { parametersOf, shapeOf } from '../paths/patterns'

type FileOf = (route: Route) => SourceFile | undefined

function labelOf(route: Route, fileOf: FileOf, context: string): string {
  const file = fileOf(route)
  return file ? relativePath(context, file.path) : `the route ${route.path}`
}

export function checkUniqueNames(addresses: Address[], fileOf: FileOf, { context }: Settings, job: Job): void {
  const named = new Map<string, Route>()
  for (const { route } of addresses) {
    if (route.name === undefined) continue
    const first = named.get(route.name)
    if (first) {
      const problem = problems.duplicateName(route.name, labelOf(first, fileOf, context))
      job.fail(problem, locateField(fileOf(route)?.path, 'name'))
    } else named.set(route.name, route)
  }
}

/** In the classic style, `@guest/index.vue` beside `@member/index.vue` is deliberate. */
function inDifferentGroups(a: SourceFile | undefined, b: SourceFile | undefined): boolean {
  const groupsOf = (file: SourceFile | undefined): string | undefined =>
    file?.directory.match(/(?<=^|\/)@[^/]*\//g)?.join('')
  return groupsOf(a) !== groupsOf(b)
}

export function warnOfRepeatedParameters(addresses: Address[], fileOf: FileOf, job: Job): void {
  for (const { route, segments, matchesAlone } of addresses) {
    if (!segments || !matchesAlone) continue
    const names = parametersOf(segments).map(({ name }) => name)
    const twice = names.find((name, index) => names.indexOf(name) < index)
    if (twice) job.warn(problems.repeatedParameter(twice), { file: fileOf(route)?.path })
  }
}

/** Warns of pages that an earlier page hides. Returns the first page for each lower-cased `shapeOf` a path. */
export function checkUniquePaths(
  addresses: Address[],
  fileOf: FileOf,
  settings: Settings,
  job: Job,
): Map<string, Address> {
  const shapeOfAddress = ({ path, segments }: Address): string =>
    segments ? shapeOf(segments) : path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path
  const byShape = new Map<string, Address>()
  for (const address of addresses) {
    if (!address.matchesAlone) continue
    const { route, path } = address
    const shape = shapeOfAddress(address)
    const first = byShape.get(shape.toLowerCase())
    if (!first) byShape.set(shape.toLowerCase(), address)
    else if (settings.caseSensitive && shapeOfAddress(first) !== shape) {
      // Routers ignore case unless a record says otherwise.
      const field = settings.versions.router === 3 ? 'caseSensitive' : 'sensitive'
      first.route[field] = route[field] = true
    } else if (isNested(settings.routeStyle) || !inDifferentGroups(fileOf(route), fileOf(first.route))) {
      job.warn(problems.duplicatePath(path, labelOf(first.route, fileOf, settings.context)), {
        file: fileOf(route)?.path,
      })
    }
  }
  return byShape
}
