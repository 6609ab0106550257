import path from 'node:path'
import type { Program } from '@babel/types'
import { findLast } from '../built-ins'
import type { Bundling, Piece } from '../codegen/pieces'
import { writeEntries, writeIndex, writeNestedModules } from '../codegen/write-entries'
import { writeRoutes } from '../codegen/write-routes'
import { Scope } from '../codegen/scope'
import { writeLocalSpellings } from '../codegen/write-spellings'
import { problems } from '../diagnostics/catalogue'
import { lineAt } from '../diagnostics/diagnostic'
import type { Job } from '../scan/job'
import type { Settings } from '../options/settings'
import { warnOfUndeclaredTarget } from '../markers/target'
import { markerModelOf, type MarkerModel } from '../project/model'
import { isCommonJs } from '../syntax/default-export'
import { isTypeScript } from '../syntax/parse'
import { arrange } from './arrange'
import { Marker } from '../markers/marker'
import { findPlaces, type MarkedScript, type Place } from '../markers/places'
import { splice, type Edit, type Spliced } from './splice'

function write(model: MarkerModel, { position }: Place, settings: Settings, scope: Scope): Piece[] {
  if (model.gives === 'routes') return writeRoutes(model.routes, position, settings, scope)
  if (model.gives === 'tree') return writeNestedModules(model.modules, position, settings, scope)
  return model.gives === 'index' ? writeIndex(model.index) : writeEntries(model.entries, position, settings, scope)
}

/** After the user's imports above the marker, so that their polyfills and styles still come first. */
function headerOffset({ body, directives }: Program, first: Place): number {
  const above = [...directives, ...body.filter(({ type }) => type === 'ImportDeclaration')]
  return findLast(above, ({ end }) => end! <= first.start)?.end ?? Math.min(body[0]?.start ?? first.start, first.start)
}

/** Returns the edits for the markers that share a scope. `taken` is text whose names the scope must leave alone. */
function editsFor(
  { script, program, places }: MarkedScript,
  source: string,
  taken: string,
  file: string,
  settings: Settings,
  bundling: Bundling,
  job: Job,
): Edit[] {
  const surroundings = { isVue: file.endsWith('.vue'), isTypeScript: isTypeScript(script) }
  const [{ requiresAt, position }] = places
  const scope = new Scope({
    directory: path.dirname(file),
    // The two scripts of a .vue file share one top level.
    prefix:
      settings.importPrefix + (surroundings.isVue && source.lastIndexOf('</script', script.start) >= 0 ? '$' : ''),
    source: taken,
    commonJs:
      script.lang === 'cjs' || (/^jsx?$/.test(script.lang) && !surroundings.isVue && isCommonJs(program, source)),
    requires: requiresAt === undefined ? undefined : position === 'statements' ? 'declared' : 'inline',
    bundling,
  })
  const { trace } = new Marker(settings.marker)
  const lineEnd = surroundings.isVue && !surroundings.isTypeScript ? ' ' : '\n'
  // On a shared line, nothing else would end a statement that has no semicolon.
  const stop = lineEnd === ' ' ? ';' : ''
  const insert = (at: number, before: string, pieces: Piece[]): Edit[] =>
    pieces.length ? [{ start: at, end: at, pieces: [before, ...arrange(pieces, surroundings), lineEnd] }] : []

  const edits = places.flatMap((place): Edit[] => {
    const { start, end, spareComma, registryStart, ownKeys } = place
    const model = markerModelOf(place, settings, job)
    if (bundling.lacksTagImports && model.gives === 'entries' && model.entries.some(({ onDemand }) => onDemand))
      job.fail(problems.onDemandWithoutPlugin(), { file, line: lineAt(source, start) })
    if (settings.type === 'filter' && settings.versions.vue > 2)
      job.fail(problems.filtersInVue3(), { file, line: lineAt(source, start) })
    const before = place.needsComma ? ',' : place.position === 'statements' ? stop : ''
    const code = arrange(write(model, place, settings, scope), surroundings)
    const edits: Edit[] = [{ start, end, pieces: [before + trace, ...code, lineEnd] }]
    if (spareComma !== undefined) edits.push({ start: spareComma, end: spareComma + 1, pieces: [] })
    if (registryStart === undefined || model.gives !== 'entries' || !settings.kind.method) return edits
    // On Vue 3, a template means its own component by the name of its file.
    const meansItself = settings.type === 'component' && settings.versions.vue > 2 && surroundings.isVue
    const takenNames = meansItself ? [...ownKeys, path.basename(file, '.vue')] : ownKeys
    return [...insert(registryStart, '', writeLocalSpellings(model.entries, takenNames, settings, scope)), ...edits]
  })
  const goesOnTop = (statement: string): boolean => requiresAt === undefined || statement.startsWith('import ')
  return [
    ...insert(headerOffset(program, places[0]), stop, scope.header.filter(goesOnTop)),
    ...insert(
      requiresAt!,
      stop,
      scope.header.filter((statement) => !goesOnTop(statement)),
    ),
    ...edits,
  ]
}

/** The markers of a script share their imports, but one that loads with `require` has its own. */
function byScope({ places, ...script }: MarkedScript): MarkedScript[] {
  const importing = places.filter(({ requiresAt }) => requiresAt === undefined)
  const groups = [importing, ...places.filter((place) => !importing.includes(place)).map((place) => [place])]
  return groups.filter((group) => group.length).map((group) => ({ ...script, places: group }))
}

/** Replaces a file's markers with generated code. Returns `undefined` if it has none. */
export function inject(
  source: string,
  file: string,
  settings: Settings,
  bundling: Bundling,
  job: Job,
): Spliced | undefined {
  const marked = findPlaces(source, file, settings)
  if (!marked.length) return undefined
  warnOfUndeclaredTarget(marked, source, file, settings, job)
  const edits: Edit[] = []
  for (const script of marked.flatMap(byScope)) {
    const taken = [source, ...edits.flatMap(({ pieces }) => pieces)].join()
    edits.push(...editsFor(script, source, taken, file, settings, bundling, { ...job, file }))
  }
  return splice(source, file, edits)
}
