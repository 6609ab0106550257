// `check --components`: the tags that nothing registers, and the files that nothing uses.
import { problems } from '../../diagnostics/catalogue'
import type { Finding } from '../../diagnostics/diagnostic'
import { shownPlace, type Place } from '../../app/source/located-code'
import { relativePath } from '../../paths'
import type { AppProject, AppRoutes } from '../../app/app-routes'
import type { Mentions } from './mentions'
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
    const named = new Set(globals.filter(({ name, file }) => mentions.has(name, file)).map(({ file }) => file))
    return globals.filter(({ file }) => !named.has(file) && !importerOf.has(file))
  }
  if (unused().length) mentions.readServerTemplates(context, output)
  const names = new Map(unused().map(({ file, name }) => [file, name]))
  return [...names].map(([file, name]) => ({ problem: problems.unusedGlobal(name), location: { file } }))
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
  const result: ComponentsResult = { findings: [], checked: tags.checked, passed: [], notes: [] }
  if (!app.starts.flat().length)
    return {
      ...result,
      checked: 0,
      notes: ["The config's entry names no file of the app, so no component was checked."],
    }

  const users = [...tags.users.values()].filter(({ file }) => used.files.has(file))
  const judge = new TagJudge(project, app, users, lookup, vue)
  for (const user of users) {
    for (const [tag, { file, line }] of user.tags) {
      const verdict = judge.judge(tag, user)
      if (verdict && 'problem' in verdict) result.findings.push({ problem: verdict.problem, location: { file, line } })
      else if (verdict)
        result.passed.push({
          file,
          line,
          tag,
          reason: `${verdict.doubt.what} (${shownPlace(context, verdict.doubt)}) may register it`,
        })
    }
  }
  for (const { file, reason } of lookup.libraries.unread)
    result.notes.push(`The list of tags in ${relativePath(context, file)} was passed over: ${reason}`)

  if (used.blindAt) {
    result.notes.push(
      `${relativePath(context, used.blindAt.file)} has a request that cannot be followed, so no file was reported as unused.`,
    )
    return result
  }
  const unused = [...app.surveys.keys()].filter((file) => file.endsWith('.vue') && !used.files.has(file))
  const importerOf = new Map([...app.imports].flatMap(([importer, files]) => files.map((file) => [file, importer])))
  for (const file of unused) {
    const importer = importerOf.get(file)
    result.findings.push({
      problem: problems.unusedFile(importer && relativePath(context, importer)),
      location: { file },
    })
  }
  result.findings.push(...unusedGlobals(project, importerOf, gathered))
  return result
}
