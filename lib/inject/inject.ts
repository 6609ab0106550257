import path from 'node:path'
import type { Program } from '@babel/types'
import { findLast } from '../built-ins'
import type { Bundling, Piece } from '../codegen/pieces'
import { writeEntries, writeIndex } from '../codegen/write-entries'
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
  if (model.type === 'routing') return writeRoutes(model.routes, position, settings, scope)
  return model.type === 'index' ? writeIndex(model.index) : writeEntries(model.entries, position, settings, scope)
}

/** After the user's imports above the marker, so that their polyfills and styles still come first. */
function headerOffset({ body, directives }: Program, first: Place): number {
  const above = [...directives, ...body.filter(({ type }) => type === 'ImportDeclaration')]
  return findLast(above, ({ end }) => end! <= first.start)?.end ?? Math.min(body[0]?.start ?? first.start, first.start)
}

function editsFor(
  { script, program, places }: MarkedScript,
  source: string,
  file: string,
  settings: Settings,
  bundling: Bundling,
  job: Job,
): Edit[] {
  const surroundings = { isVue: file.endsWith('.vue'), isTypeScript: isTypeScript(script) }
  const scope = new Scope({
    directory: path.dirname(file),
    // The two scripts of a .vue file share one top level.
    prefix:
      settings.importPrefix + (surroundings.isVue && source.lastIndexOf('</script', script.start) >= 0 ? '$' : ''),
    source,
    commonJs:
      script.lang === 'cjs' || (/^jsx?$/.test(script.lang) && !surroundings.isVue && isCommonJs(program, source)),
    bundling,
  })
  const { trace } = new Marker(settings.marker)
  const lineEnd = surroundings.isVue && !surroundings.isTypeScript ? ' ' : '\n'
  // On a shared line, nothing else would end a statement that has no semicolon.
  const stop = lineEnd === ' ' ? ';' : ''

  const edits = places.flatMap((place): Edit[] => {
    const { start, end, spareComma, registryStart, ownKeys } = place
    const model = markerModelOf(place, settings, job)
    if (bundling.lacksTagImports && model.type === 'component' && model.entries.some(({ onDemand }) => onDemand))
      job.fail(problems.onDemandWithoutPlugin(), { file, line: lineAt(source, start) })
    const before = place.needsComma ? ',' : place.position === 'statements' ? stop : ''
    const code = arrange(write(model, place, settings, scope), surroundings)
    const edits: Edit[] = [{ start, end, pieces: [before + trace, ...code, lineEnd] }]
    if (spareComma !== undefined) edits.push({ start: spareComma, end: spareComma + 1, pieces: [] })
    if (registryStart === undefined || model.type !== 'component') return edits
    const spellings = arrange(writeLocalSpellings(model.entries, ownKeys, settings.versions.vue, scope), surroundings)
    return spellings.length
      ? [{ start: registryStart, end: registryStart, pieces: [...spellings, lineEnd] }, ...edits]
      : edits
  })
  if (!scope.header.length) return edits
  const offset = headerOffset(program, places[0])
  return [{ start: offset, end: offset, pieces: [stop, ...arrange(scope.header, surroundings), lineEnd] }, ...edits]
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
  const edits = marked.flatMap((script) => editsFor(script, source, file, settings, bundling, { ...job, file }))
  return splice(source, file, edits)
}
