import { problems } from '../diagnostics/catalogue'
import { Diagnostic } from '../diagnostics/diagnostic'
import type { Job } from '../job'
import type { Settings } from '../options/normalize'
import type { Route } from '../options/types'
import { relativePath } from '../paths'
import type { SourceFile } from '../scan/scan'
import { locateField } from '../sfc/route-block'
import type { Address } from './addresses'
import { isOptional, isStatic, parametersOf, parsePattern, shapeOf } from './patterns'
import { styles } from './styles'

type FileOf = (route: Route) => SourceFile | undefined

function labelOf(route: Route, fileOf: FileOf, context: string): string {
  const file = fileOf(route)
  return file ? relativePath(context, file.path) : `the route ${route.path}`
}

export function checkUniqueNames(addresses: Address[], fileOf: FileOf, { context }: Settings): void {
  const named = new Map<string, Route>()
  for (const { route } of addresses) {
    if (route.name === undefined) continue
    const first = named.get(route.name)
    if (first) {
      const problem = problems.duplicateName(route.name, labelOf(first, fileOf, context))
      throw new Diagnostic(problem, locateField(fileOf(route)?.path, 'name'))
    }
    named.set(route.name, route)
  }
}

/** In the classic style, `@guest/index.vue` beside `@member/index.vue` is deliberate. */
function inDifferentGroups(a: SourceFile | undefined, b: SourceFile | undefined): boolean {
  const groupsOf = (file: SourceFile | undefined): string | undefined =>
    file?.stem.match(/(?<=^|\/)@[^/]*\//g)?.join('')
  return groupsOf(a) !== groupsOf(b)
}

/** Warns of pages that no address reaches, and marks the records that need help to be reached. */
export function settlePaths(addresses: Address[], fileOf: FileOf, settings: Settings, job: Job): void {
  const { router } = settings.versions
  const byShape = new Map<string, { address: Address; shape: string }>()
  const bareShapes = new Map<string, Address[]>()

  for (const address of addresses) {
    if (!address.matchesAlone) continue
    const { route, path } = address
    let shape = path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path
    if (!isStatic(path)) {
      const segments = parsePattern(path, router)
      const parameters = parametersOf(segments)
      shape = shapeOf(segments)
      const twice = parameters.find(({ name }, index) => parameters.findIndex((other) => other.name === name) < index)
      if (twice) job.warn(problems.repeatedParameter(twice.name), { file: fileOf(route)?.path })
      const bare = segments.slice(0, segments.findLastIndex((segment) => !isOptional(segment)) + 1)
      const isCatchAll = segments.length === bare.length + 1 && parameters.at(-1)?.constraint === '.*'
      if (bare.length && bare.length < segments.length && !bare.some(isOptional) && !isCatchAll) {
        const key = shapeOf(bare).toLowerCase()
        bareShapes.set(key, [...(bareShapes.get(key) ?? []), address])
      }
    }

    const first = byShape.get(shape.toLowerCase())
    if (!first) byShape.set(shape.toLowerCase(), { address, shape })
    else if (settings.caseSensitive && first.shape !== shape) {
      // Routers ignore case unless a record says otherwise.
      const field = router === 3 ? 'caseSensitive' : 'sensitive'
      first.address.route[field] = route[field] = true
    } else if (styles[settings.routeStyle].nested || !inDifferentGroups(fileOf(route), fileOf(first.address.route))) {
      const problem = problems.duplicatePath(path, labelOf(first.address.route, fileOf, settings.context))
      job.warn(problem, { file: fileOf(route)?.path })
    }
  }

  // Routers 4 and 5 rank `/users/:id?` above `/users`. `strict` lifts the rank of the last segment only.
  if (router === 3) return
  for (const [shape, rivals] of bareShapes) {
    const bare = byShape.get(shape)?.address
    if (bare && !rivals.every((rival) => isBelow(rival, bare))) bare.route.strict ??= true
  }
}

function isBelow({ parent }: Address, ancestor: Address): boolean {
  return !!parent && (parent === ancestor || isBelow(parent, ancestor))
}
