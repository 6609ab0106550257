// Finds the marker and the rule for one list, and leaves out what they cannot stand for.
import { SourceModule } from '../app/source/source-module'
import { reasons } from '../diagnostics/reasons-to-stay'
import type { Draft } from './draft'
import { replaceList } from './edit/source-edit'
import { refusesUnused, unusedRuleFor } from './edit/linters'
import { markerPlaceOf } from './marker-place'
import { objectionToNames, objectionToPatch, registrationsOf, type Objection } from './proof'
import type { Registration, Site } from './read/site'
import { Rules, type Options } from './rules'

export interface Adopted {
  sites: Site[]
  options: Options
  /** The imports that stay without their variables, each with the reason. */
  keptImports: Map<string, string>
}

/** The first pattern that gives the list's files and names. `common` are the options that any rule for it has. */
function patternFor(sites: Site[], rules: Rules, common: Options, draft: Draft): Options | undefined {
  const madeBy = (options: Options): Registration[] => {
    const made = registrationsOf(draft.ruleOf({ ...common, ...options }, ''), sites, draft)
    return Array.isArray(made) ? made : []
  }
  const filesOf = (some: Registration[]): string => [...new Set(some.map(({ file }) => file))].sort().join('\0')
  const files = filesOf(sites.flatMap(({ registrations }) => registrations))
  // With names that Vue cannot refuse. Only a function is asked about files that start with `_`.
  const looks: Options[] =
    sites[0].type === 'component'
      ? [{ prefix: "'x'", ownNames: 'false' }, { naming: "(file) => 'x' + file.replace(/\\W/g, '-')" }]
      : [{}]
  const scopes = rules.scopes.filter((scope) => looks.some((look) => filesOf(madeBy({ ...scope, ...look })) === files))
  for (const isPrefixed of [false, true])
    for (const options of scopes.flatMap((scope) => rules.namings.map((naming) => ({ ...scope, ...naming })))) {
      const [given] = isPrefixed ? madeBy({ ...options, prefix: "'x-'" }) : []
      const prefix = given?.name && rules.prefixFor({ ...given, name: given.name.replace(/^[xX]-?/, '') })
      const tried = isPrefixed ? prefix && { ...options, ...prefix } : options
      if (tried && !objectionToNames(sites, madeBy(tried))) return tried
    }
  return undefined
}

function tryList(sites: Site[], all: Site[], keptImports: Map<string, string>, draft: Draft): Options | Objection {
  const [{ type, module, target }] = sites
  const { project, style, app } = draft
  const place = markerPlaceOf(sites, draft)
  if ('reason' in place) return place
  const staysForOrder = (request: string): boolean => keptImports.has(app.modules.resolve(request, module.file) ?? '')
  const unusedRule = unusedRuleFor(module, project.context)
  const { text, leavesTargetUnused } = replaceList(sites, { marker: place.marker, all, unusedRule, staysForOrder })
  if (leavesTargetUnused && refusesUnused(module, project.context))
    return { reason: reasons.unusedTarget(target!), sites: sites.slice(-1) }

  const loads = draft.loadsOf(module)
  const ranks = new Map(loads[0].map(({ id }, rank) => [id, rank]))
  const rankOf = ({ file, lazy }: Registration): number => (lazy ? undefined : ranks.get(file!)) ?? ranks.size
  const registrations = sites.flatMap((site) => site.registrations)
  const traces = sites.map(({ trace }) => trace)
  const rulesOf = (ordered: Registration[]): Rules => new Rules(type, ordered, traces, project.context, style)
  const [asListed, asLoaded] = [registrations, [...registrations].sort((a, b) => rankOf(a) - rankOf(b))].map(rulesOf)
  const [kind, { loading }] = [{ type: style.string(type) }, asListed]
  const pattern = patternFor(sites, asListed, { ...kind, ...loading }, draft)
  const patched = new SourceModule(module.file, text)
  let objection: Objection | undefined
  for (const naming of [pattern ?? [], asListed.table, asLoaded.table].flat()) {
    const options = { ...kind, ...naming, ...loading, ...place.options }
    const rule = draft.ruleOf(options, module.file)
    objection = objectionToPatch(sites, all, loads, patched, rule, draft)
    if (objection) continue
    draft.accept(patched, rule)
    return options
  }
  return objection!
}

const isObjection = (result: Options | Objection): result is Objection => 'reason' in result

/** Adopts as much of a list as it can prove. The other sites get their `reason`. */
export function adoptList(list: Site[], all: Site[], draft: Draft): Adopted | undefined {
  let keptImports = new Map<string, string>()
  for (let sites = list; sites.length;) {
    const result = tryList(sites, all, keptImports, draft)
    if (!isObjection(result)) return { sites, options: result, keptImports }
    const { reason, neededImports = [], sites: blamed } = result
    const kept = keptImports.size
    keptImports = new Map([...neededImports, ...keptImports])
    if (keptImports.size > kept) continue
    for (const site of blamed.length ? blamed : sites) site.reason = reason
    sites = sites.filter((site) => !site.reason)
    keptImports = new Map()
  }
  return undefined
}
