// `check --components`: the tags that nothing registers, the files that nothing uses, and the refs that come late.
import { problems } from '../../diagnostics/catalogue'
import type { Finding } from '../../diagnostics/diagnostic'
import { shownPlace, type Place } from '../../app/source/located-code'
import { relativePath } from '../../paths'
import type { AppProject, AppRoutes } from '../../app/app-routes'
import { isNativeTag } from '../../sfc/native-tags'
import { plainName } from './libraries'
import type { Mentions } from './mentions'
import type { Unreadable } from './registry'
import { tagsWithRefs } from './server-templates'
import type { TagLookup } from './tag-lookup'
import type { TagReader } from './tag-reader'
import { TagJudge } from './unknown-tags'

export interface ComponentsResult {
  findings: Finding[]
  checked: number
  passed: (Place & { tag: string; reason: string })[]
  notes: string[]
}

interface Gathered {
  tags: TagReader
  mentions: Mentions
  lookup: TagLookup
}

/** A marker's globals are all imported, so only a name can show that one is in use. */
function unusedGlobals(
  { context, output }: AppProject,
  importerOf: Map<string, string>,
  { mentions, lookup }: Gathered,
): Finding[] {
  const { globals } = lookup.configured
  const unused = (): typeof globals => {
    const named = new Set(
      globals.filter(({ keys, file }) => keys.some((key) => mentions.has(key, file))).map(({ file }) => file),
    )
    return globals.filter(({ file }) => !named.has(file) && !importerOf.has(file))
  }
  if (unused().length) mentions.readServerTemplates(context, output)
  const names = new Map(unused().map(({ file, name }) => [file, name]))
  return [...names].map(([file, name]) => ({ problem: problems.unusedGlobal(name), location: { file } }))
}

function lateRefs({ context, output }: AppProject, { lookup, tags }: Gathered): Finding[] {
  const late = lookup.configured.globals.filter(({ isLazy }) => isLazy)
  const names = new Set(late.map(({ name }) => plainName(name)))
  return (late.length ? tagsWithRefs(context, output) : [])
    .filter(({ tag, file }) => names.has(plainName(tag)) && !isNativeTag(tag) && !tags.templateFiles.has(file))
    .map(({ tag, file, line }) => ({ problem: problems.lateRef(tag), location: { file, line } }))
}

/** The computed requests in a file that could load most of the app's components. */
function wideRequestsIn(file: string, { modules, surveys }: AppRoutes, total: number): Place[] {
  const computed = surveys.get(file)?.requests.flatMap((each) => (typeof each === 'string' ? [] : each)) ?? []
  const isWide = (files: string[]): boolean => files.filter((each) => each.endsWith('.vue')).length > total / 2
  return computed.filter((each) => isWide(modules.filesFor(each, file))).map(({ line }) => ({ file, line }))
}

export function checkComponents(
  project: AppProject,
  app: AppRoutes,
  gathered: Gathered,
  vue: number,
): ComponentsResult {
  const { context } = project
  const { tags, lookup } = gathered
  const { used } = lookup
  if (!app.starts.flat().length) {
    const notes = ["The config's entry names no file of the app, so no component was checked."]
    return { findings: [], checked: 0, passed: [], notes }
  }
  const findings = lateRefs(project, gathered)
  const result: ComponentsResult = { findings, checked: tags.checked, passed: [], notes: [] }

  const users = [...tags.users.values()].filter(({ file }) => used.files.has(file))
  const judge = new TagJudge(project, app, users, lookup, vue)
  const reasonFor = (doubt: Unreadable): string => `${doubt.what} (${shownPlace(context, doubt)}) may register it`
  for (const user of users) {
    for (const [tag, { file, line }] of user.tags) {
      const verdict = judge.judge(tag, user)
      if (verdict && 'problem' in verdict) findings.push({ problem: verdict.problem, location: { file, line } })
      else if (verdict) result.passed.push({ file, line, tag, reason: reasonFor(verdict.doubt) })
    }
  }
  for (const { file, reason } of lookup.libraries.unread)
    result.notes.push(`The list of tags in ${relativePath(context, file)} was passed over: ${reason}`)

  if (used.blindAt) {
    result.notes.push(
      `${relativePath(context, used.blindAt)} has a request that cannot be followed, so no file was reported as unused.`,
    )
    return result
  }
  const all = [...app.surveys.keys()].filter((file) => file.endsWith('.vue'))
  for (const place of [...used.files].flatMap((file) => wideRequestsIn(file, app, all.length)))
    result.notes.push(
      `The request at ${shownPlace(context, place)} could load most .vue files, so those count as used.`,
    )
  const importerOf = new Map([...app.imports].flatMap(([importer, files]) => files.map((file) => [file, importer])))
  for (const file of all.filter((each) => !used.files.has(each))) {
    const importer = importerOf.get(file)
    findings.push({
      problem: problems.unusedFile(importer && relativePath(context, importer)),
      location: { file },
    })
  }
  findings.push(...unusedGlobals(project, importerOf, gathered))
  return result
}
