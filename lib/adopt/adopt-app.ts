// `vue-registration adopt`: turns an app's hand-written lists into markers, one list at a time, and their rules into the config.
import { appRoutesOf, type AppProject } from '../app/app-routes'
import type { Place } from '../app/source/located-code'
import { reasons } from '../diagnostics/reasons-to-stay'
import { isWithin } from '../paths'
import type { Job } from '../scan/job'
import { adoptList, type Adopted } from './adopt-list'
import { Draft } from './draft'
import { arrayDoc, objectDoc, wrapped, type CodeStyle, type Doc } from './edit/code-style'
import { ConfigEdit, fieldsDoc, UneditableConfig } from './edit/config-edit'
import { listsOf, obstacleAmong } from './lists'
import { testFor } from './marker-place'
import { patchOf, removedLines, whyUnpatchable } from './patch'
import type { ListType, Site } from './read/site'
import { optionsDoc } from './rules'

export interface AdoptedList extends Place, Omit<Adopted, 'sites'> {
  type: ListType
  /** The names, each with whether it loads lazily. */
  names: Map<string, boolean>
  removedLines: number
  /** Whether a table replaces a loop that found new files by itself. */
  losesNewFiles: boolean
}

export interface Adoption {
  lists: AdoptedList[]
  staying: (Place & { names: string[]; reason: string })[]
  /** For the lists' files and the config. Where that cannot be edited, it is for the files alone. */
  patch: string
  /** Set where the config cannot be edited: why, and the code to add to it. */
  byHand?: { file: string; reason: string; code: string }
  /** The other configs that may need the rules too. */
  otherConfigs: string[]
  style: CodeStyle
}

function lineOf({ module, node, form }: Site): number {
  // A link of a chain starts where the chain does.
  return module.lineOf(form === 'call' && 'callee' in node ? node.callee.end! : node.start!)
}

function adoptFile(file: string, draft: Draft, { lists, staying }: Adoption): void {
  const { modules } = draft.app
  const obstacle = whyUnpatchable(file)
  /** Where the sites that are left stand in the file as it is on the disk. */
  let lines: number[] | undefined
  for (;;) {
    const [module, all] = [modules.get(file)!, draft.sites.of(file)]
    lines ??= all.map(lineOf)
    const markers = draft.markersIn(module).flatMap(({ offsets }) => offsets)
    for (const site of all) site.reason ??= obstacle ?? obstacleAmong(all, markers, site)
    let adopted: Adopted | undefined
    for (const list of listsOf(all, markers)) adopted ??= adoptList(list, all, draft)
    if (!adopted) {
      for (const [at, { registrations, reason }] of all.entries())
        staying.push({ file, line: lines[at], names: registrations.flatMap(({ name }) => name ?? []), reason: reason! })
      return
    }
    const { sites, ...rest } = adopted
    lists.push({
      ...rest,
      file,
      line: lines[all.indexOf(sites[0])],
      type: sites[0].type,
      losesNewFiles: typeof rest.options.naming === 'object' && sites.some(({ trace }) => trace.context),
      names: new Map(sites.flatMap(({ registrations }) => registrations.map(({ name, lazy }) => [name!, !!lazy]))),
      removedLines: removedLines(module.text, modules.textOf(file)!),
    })
    lines = lines.filter((_, at) => !sites.includes(all[at]))
  }
}

/** One rule for each file, since Laravel Mix merges those with the same `test`. */
function rulesDoc(lists: AdoptedList[], context: string, style: CodeStyle): Doc[] {
  return [...new Set(lists.map(({ file }) => file))].map((file) => {
    const loaders = lists
      .filter((list) => list.file === file)
      .map(({ options }) => wrapped('Register(', optionsDoc(options), ')'))
    const use = wrapped('use: ', loaders.length > 1 ? arrayDoc(loaders) : loaders[0])
    return objectDoc([`enforce: ${style.string('pre')}`, `test: /${testFor(file, context)}/`, use], true)
  })
}

function editConfig(draft: Draft, adoption: Adoption): Map<string, string> {
  const { project, app, style } = draft
  const rules = rulesDoc(adoption.lists, project.context, style)
  try {
    const edit = new ConfigEdit(project, app, rules, style)
    const texts = edit.apply(project.hasAllEntries && adoption.lists.every(({ file }) => draft.isInEveryEntry(file)))
    for (const file of texts.keys()) {
      const obstacle = whyUnpatchable(file)
      if (obstacle) throw new UneditableConfig(file, obstacle)
    }
    adoption.otherConfigs = edit.untouched
    return texts
  } catch (error) {
    if (!(error instanceof UneditableConfig)) throw error
    adoption.byHand = {
      file: error.file,
      reason: error.message,
      code: style.print(objectDoc(fieldsDoc(rules, !project.plugin))),
    }
    return new Map()
  }
}

/** `only` are the files and folders to look at. With none, it looks at all. */
export function adoptApp(project: AppProject, only: string[], job: Job): Adoption {
  // What the build warns of is not this command's business.
  const app = appRoutesOf(project, { ...job, warn: () => {} })
  const draft = new Draft(project, app, job)
  const adoption: Adoption = { lists: [], staying: [], patch: '', otherConfigs: [], style: draft.style }
  const isAsked = (file: string): boolean => !only.length || only.some((each) => isWithin(each, file))
  const unread = app.unread.filter(({ file }) => isAsked(file))
  for (const { file, line, reason } of unread)
    adoption.staying.push({ file, line, names: [], reason: reasons.unparsable(reason) })

  for (const file of draft.sites.files) {
    if (!isAsked(file) || unread.some((each) => each.file === file)) continue
    if (app.reached.has(file) || only.includes(file)) adoptFile(file, draft, adoption)
    else adoption.staying.push({ file, line: draft.sites.firstLineIn(file), names: [], reason: reasons.unreached })
  }
  const sources = adoption.lists.map(({ file }) => [file, app.modules.textOf(file)!] as const)
  const texts = new Map([...sources, ...(sources.length ? editConfig(draft, adoption) : [])])
  adoption.patch = [...texts].map(([file, text]) => patchOf(file, text)).join('')
  return adoption
}
