// Finds the marker and the rule for one list, and leaves out what they cannot stand for.
import { SourceModule } from '../app/source/source-module'
import { reasons } from '../diagnostics/reasons-to-stay'
import { relativePath } from '../paths'
import { versionsOf } from '../project/project'
import { declaresAnywhere } from '../syntax/scopes'
import type { Draft } from './draft'
import { replaceList } from './edit/source-edit'
import { refusesUnused, unusedRuleFor } from './edit/linters'
import { objectionToNames, objectionToPatch, registrationsOf, type Objection } from './proof'
import type { Registration, Site } from './read/site'
import { patternOf, Rules, type Options } from './rules'

export interface Adopted {
  sites: Site[]
  options: Options
  /** The imports that stay without their variables, each with the reason. */
  keptImports: Map<string, string>
}

/** The `test` of the rule for a file. */
export function testFor(file: string, context: string): string {
  const parts = relativePath(context, file)
    .split('/')
    .filter((each) => each !== '..')
  return `${parts.length > 1 ? '' : '[\\\\/]'}${parts.map(patternOf).join('[\\\\/]')}$`
}

/** The marker's text, and the options that go with its place. */
function placeOf([{ type, module, target }]: Site[], draft: Draft): { marker: string; options: Options } | Objection {
  const { project, style, app } = draft
  const taken = [module.text, ...draft.markersIn(module).map(({ marker }) => marker)].join('\n')
  let marker = `<${type}>`
  for (let count = 2; new RegExp(`/[/*]\\s*${marker}`).test(taken); count++) marker = `<${type} ${count}>`
  // With no `replace`, a rule also fills any other file that its `test` matches, and that has an app.
  const test = new RegExp(testFor(module.file, project.context))
  const isPlain = marker === `<${type}>` && [...app.surveys.keys()].filter((file) => test.test(file)).length === 1
  const options: Options = isPlain ? {} : { replace: style.string(`// ${marker}`) }
  if (!target) return { marker, options }

  const [name] = target.split('.')
  const isDeclared =
    /^(?:this|window|self|global(?:This)?|app|vueApp)$/.test(name) ||
    module.programs.some((each) => declaresAnywhere(each, name))
  if (
    !isDeclared &&
    /ProvidePlugin|autoload/.test(project.config.text) &&
    new RegExp(`['"]${name}['"]|\\b${name}\\s*:`).test(project.config.text)
  )
    return { reason: reasons.providedVue(name), sites: [] }
  const holder = new RegExp(`\\b(global(?:This)?)\\.${name}\\s*=`).exec(module.text)?.[1] ?? 'window'
  const given = isDeclared ? target : `${holder}.${target}`
  return {
    marker,
    options:
      given === (versionsOf(project).vue === 2 ? 'Vue' : 'app') ? options : { ...options, app: style.string(given) },
  }
}

/** The first pattern that gives the list's files and names. */
function patternFor(sites: Site[], rules: Rules, type: Options, draft: Draft): Options | undefined {
  const madeBy = (options: Options): Registration[] => {
    const made = registrationsOf(draft.ruleOf({ ...type, ...options, ...rules.loading }, ''), sites, draft)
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
  const place = placeOf(sites, draft)
  if ('reason' in place) return place
  const staysForOrder = (request: string): boolean =>
    keptImports.has(app.modules.resolver.resolve(request, module.file) ?? '')
  const unusedRule = unusedRuleFor(module, project.context)
  const { text, leavesTargetUnused } = replaceList(sites, { marker: place.marker, all, unusedRule, staysForOrder })
  if (leavesTargetUnused && refusesUnused(module, project.context))
    return { reason: reasons.unusedTarget(target!), sites: sites.slice(-1) }

  const loads = draft.loadsOf(module)
  const ranks = new Map(loads[0].map(({ id }, rank) => [id, rank]))
  const rankOf = ({ file, lazy }: Registration): number => (lazy ? undefined : ranks.get(file!)) ?? ranks.size
  const registrations = sites.flatMap((site) => site.registrations)
  const [asListed, asLoaded] = [registrations, [...registrations].sort((a, b) => rankOf(a) - rankOf(b))].map(
    (each) =>
      new Rules(
        type,
        each,
        sites.map(({ trace }) => trace!),
        project.context,
        style,
      ),
  )
  const kind = { type: style.string(type) }
  const patched = new SourceModule(module.file, text)
  let objection: Objection | undefined
  for (const naming of [patternFor(sites, asListed, kind, draft) ?? [], asListed.table, asLoaded.table].flat()) {
    const options = { ...kind, ...naming, ...asListed.loading, ...place.options }
    const rule = draft.ruleOf(options, module.file)
    objection = objectionToPatch(sites, all, loads, patched, rule, draft)
    if (!objection) return (draft.accept(patched, rule), options)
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
