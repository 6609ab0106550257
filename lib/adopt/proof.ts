// Holds a marker against the list that it is to replace.
import path from 'node:path'
import { Values } from '../app/source/expression-values'
import { keysOf } from '../app/source/lists'
import type { Code } from '../app/source/located-code'
import type { SourceModule } from '../app/source/source-module'
import { chunkNameOf } from '../codegen/chunk-names'
import { registeredName, type Entry } from '../components/entries'
import type { Finding } from '../diagnostics/diagnostic'
import { reasons } from '../diagnostics/reasons-to-stay'
import { findPlaces, type Place } from '../markers/places'
import { relativePath } from '../paths'
import { markerModelOf } from '../project/model'
import { settingsOf, type ConfiguredRule } from '../project/project'
import { runJob } from '../scan/job'
import type { Draft } from './draft'
import { dependsOnOrder, swappedPairs, type Load } from './load-order'
import { identityOf, offsetOf, type Registration, type Site } from './read/site'
import { joinsStatements, undeclaredIn } from './syntax-hazards'

/** Why a marker differs from the list. */
export interface Objection {
  reason: string
  /** The sites that it is about. With none, it is about all. */
  sites: Site[]
  /** The files whose imports would help by staying where they are, each with the reason. */
  neededImports?: Map<string, string>
}

const sitesWith = (sites: Site[], test: (registration: Registration) => boolean): Site[] =>
  sites.filter(({ registrations }) => registrations.some(test))

/** The build must not get a new error, nor a warning. */
const objectionFrom = ({ problem, location }: Finding, sites: Site[]): Objection => ({
  reason: problem.cause,
  sites: sitesWith(sites, ({ file }) => file === location?.file),
})

/** What the marker's own model says that a rule registers. */
export function registrationsOf(
  rule: ConfiguredRule,
  sites: Site[],
  draft: Draft,
  place?: Place,
): Registration[] | Objection {
  const [{ type, module }] = sites
  const position = type === 'modules' ? 'object' : 'statements'
  const { value, errors, warnings } = runJob((job) => {
    const settings = settingsOf(rule, draft.project)
    const model = markerModelOf(place ?? { start: 0, end: 0, position, ownKeys: [] }, settings, {
      ...job,
      file: module.file,
    })
    // Vue 2 writes the name that it registers into a component with none, where a marker would find it.
    const mayDiffer = settings.versions.vue === 2 && !sites.some(({ trace }) => trace.readsOwnNames)
    return (model as { entries: Entry[] }).entries.map((entry) => ({
      name: entry.hasUnreadableName || (mayDiffer && entry.readsNameAtRunTime) ? undefined : registeredName(entry),
      file: entry.file.path,
      exported: entry.exported,
      lazy: entry.lazy,
      chunkName: entry.lazy ? chunkNameOf(entry.file, settings.chunkName) : undefined,
      prefetch: entry.prefetch,
    }))
  }, draft.job)
  const [finding] = [...errors, ...warnings]
  return finding ? objectionFrom(finding, sites) : value!
}

export function objectionToNames(sites: Site[], made: Registration[]): Objection | undefined {
  const [listed, generated] = [sites.flatMap(({ registrations }) => registrations), made].map(
    (each) => new Set(each.map(identityOf)),
  )
  const missing = sitesWith(sites, (each) => !generated.has(identityOf(each)))
  if (missing.length) return { reason: reasons.notReproduced, sites: missing }
  const extra = made.find((each) => !listed.has(identityOf(each)))
  return (
    extra && {
      reason: reasons.registersMore(extra.name ?? extra.file!),
      sites: sitesWith(sites, ({ file }) => file === extra.file),
    }
  )
}

/** Vuex runs the handlers of one name in the order of their modules, unless those are namespaced. */
function handlersOf({ file, exported }: Registration, draft: Draft): string[] {
  const values = new Values(draft.app.modules, false)
  const module = file === undefined ? undefined : draft.app.modules.get(file)
  if (!module || /\bnamespaced\s*[:=]\s*true/.test(module.text)) return []
  const whole = { node: module.programs[0], module, imported: { request: module.file, file } }
  const under = (objects: Code[], key: string): Code[] =>
    objects.flatMap((each) => values.property(each, key) ?? []).flatMap((each) => values.of(each))
  const options = exported === '*' ? [whole] : under([whole], exported ?? 'default')
  return ['mutations', 'actions', 'getters'].flatMap((kind) =>
    under(options, kind).flatMap((each) => keysOf(each, values)?.map((key) => `${kind} ${key}`) ?? []),
  )
}

/** Reads the patched file anew, and compares all that it registers, by hand and at the marker, with what it did. */
function objectionToRegistrations(
  sites: Site[],
  all: Site[],
  patched: SourceModule,
  rule: ConfiguredRule,
  draft: Draft,
): Objection | undefined {
  const [{ type, module }] = sites
  const [place, other] = findPlaces(patched.text, patched.file, settingsOf(rule, draft.project)).flatMap(
    ({ places }) => places,
  )
  const made = place && !other ? registrationsOf(rule, sites, draft, place) : { reason: reasons.notReproduced, sites }
  if (!Array.isArray(made)) return made
  draft.app.modules.keep(patched)
  const staying = draft.sites.of(module.file)
  draft.app.modules.keep(module)

  const listed = (some: Site[]): Registration[] =>
    some.flatMap((site) => (site.type === type ? site.registrations : []))
  const [above, below] = [true, false].map((isAbove) =>
    listed(staying.filter((site) => offsetOf(site) <= place.start === isAbove)),
  )
  const [before, after] = [listed(all), [...above, ...made, ...below]]
  const everything = { ...sites[0], registrations: before }
  if (objectionToNames([everything], after))
    return objectionToNames(sites, made) ?? { reason: reasons.notReproduced, sites }

  for (const pair of swappedPairs(before, after, identityOf)) {
    const [first, second] = pair
    const blamed =
      [second, first].map((each) => sitesWith(sites, (own) => own === each)).find(({ length }) => length) ?? []
    if (!first.name || !second.name || first.name === second.name)
      return { reason: reasons.sameName(first.name && second.name), sites: blamed }
    // Vue 2 gives a component with no `name` the first one that it is registered under.
    if (type === 'component' && first.file && first.file === second.file)
      return { reason: reasons.sameName(path.basename(first.file)), sites: blamed }
    const [own, others] = pair.map((each) => (type === 'modules' ? handlersOf(each, draft) : []))
    if (own.some((each) => others.includes(each))) return { reason: reasons.sameHandlers(first.name), sites: blamed }
  }
  return undefined
}

function objectionToLoads(sites: Site[], before: Load[], after: Load[], context: string): Objection | undefined {
  const files = new Set(sites.flatMap(({ registrations }) => registrations.map(({ file }) => file)))
  const [loaded, stillLoaded] = [new Set(after.map(({ id }) => id)), new Set(after.map(({ via }) => via))]
  const isListed = ({ via }: Load): boolean => !!via && (files.has(via) || !stillLoaded.has(via))
  const shown = ({ id }: Load): string =>
    path.isAbsolute(id) ? relativePath(context, id) : `\`${id.split(/\r?\n/)[0].trim()}\``
  const sitesOf = ({ via }: Load): Site[] => sitesWith(sites, ({ file }) => file === via)

  const neededImports = new Map<string, string>()
  let objection: Objection | undefined
  function object(reason: () => string, moved: Load, early?: Load): void {
    objection ??= { reason: reason(), sites: sitesOf(moved), neededImports }
    if (early && !neededImports.has(early.via!)) neededImports.set(early.via!, reason())
  }
  for (const load of before)
    if (load.via && !loaded.has(load.id) && (load.changes || load.changesGlobals || load.selectors))
      object(() => reasons.notLoaded(shown(load)), load, load)
  for (const [first, second] of swappedPairs(before, after, ({ id }) => id))
    if (dependsOnOrder(first, second, isListed(first) && isListed(second)))
      object(
        () => reasons.loadOrder(shown(first), shown(second)),
        isListed(second) ? second : first,
        isListed(first) ? first : undefined,
      )
  return objection
}

/** `all` are the sites of the file, and `loads` what loads before the patch. */
export function objectionToPatch(
  sites: Site[],
  all: Site[],
  loads: Load[][],
  patched: SourceModule,
  rule: ConfiguredRule,
  draft: Draft,
): Objection | undefined {
  if (joinsStatements(sites[0].module, patched)) return { reason: reasons.joinsStatements, sites }
  const undeclared = undeclaredIn(patched)
  if (undeclared) return { reason: reasons.becomesStrict(undeclared), sites: sites.slice(0, 1) }
  const finding = draft.findingIn(patched, rule)
  if (finding) return objectionFrom(finding, sites)
  const objection = objectionToRegistrations(sites, all, patched, rule, draft)
  const after = objection ? [] : draft.loadsOf(patched, [rule])
  return (
    objection ?? after.map((each, at) => objectionToLoads(sites, loads[at], each, draft.project.context)).find(Boolean)
  )
}
