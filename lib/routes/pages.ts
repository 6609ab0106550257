import { problems } from '../diagnostics/catalogue'
import { Diagnostic } from '../diagnostics/diagnostic'
import type { Job } from '../job'
import type { Settings } from '../options/normalize'
import type { SourceFile } from '../scan/scan'
import { writeSegment, type PathFormat } from './path-syntax'
import { isIndex, type PartContext, type RouteStyle } from './segments'
import { styles } from './styles'

/** One level of a page's path, in the router's syntax. */
export interface Step {
  /** Equal for a folder and for the file beside it that is its parent page. */
  key: string
  /** Empty for `index` and for groups. */
  path: string
  /** `path` with no percent-encoding, as a person writes it in a link. */
  typedPath: string
  label?: string
  group: boolean
  above?: Step
}

export interface Page {
  file: SourceFile
  /** The last level, which is the file's own name. */
  step: Step
  views?: Map<string, SourceFile>
}

const NAMED_VIEW = /^(.*[^/])@([\w-]+)$/

/** Takes the files like `index@side.vue` out, and gives them by the place of their page. */
function splitViews(files: SourceFile[], job: Job): [SourceFile[], Map<SourceFile, Map<string, SourceFile>>] {
  const views = new Map<SourceFile, Map<string, SourceFile>>()
  if (!files.some(({ stem }) => stem.includes('@'))) return [files, views]
  const placeOf = (file: SourceFile, stem: string): string => `${file.folder.baseRoute}\0${file.folder.path}/${stem}`
  const byPlace = new Map(
    files.filter(({ stem }) => !NAMED_VIEW.test(stem)).map((file) => [placeOf(file, file.stem), file]),
  )
  const pages = files.filter((file) => {
    const [, stem, view] = NAMED_VIEW.exec(file.stem) ?? []
    if (!view) return true
    const page = byPlace.get(placeOf(file, stem))
    if (page) views.set(page, (views.get(page) ?? new Map<string, SourceFile>()).set(view, file))
    else job.warn(problems.viewWithoutPage(stem), { file: file.path })
    return !page
  })
  return [pages, views]
}

function createStep(
  name: string,
  above: Step | undefined,
  style: RouteStyle,
  context: PartContext,
  format: PathFormat,
): Step | undefined {
  // macOS may store accents decomposed, where browsers send them composed.
  const part = style.parse(name.normalize(), context)
  if (!part) return undefined
  const write = (encode: boolean): string =>
    part.segments.map((tokens) => writeSegment(tokens, format, encode, context.fail)).join('/')
  const path = write(true)
  const isText = part.segments.every((tokens) => tokens.length === 1 && tokens[0].kind === 'text')
  return {
    key: `${above?.key ?? ''}/${isText && !format.caseSensitive ? name.toLowerCase() : name}`,
    path,
    typedPath: path.includes('%') ? write(false) : path,
    label: part.label,
    group: !!part.group,
    above,
  }
}

/** Reads each file's path in the naming style. */
export function parsePages(allFiles: SourceFile[], settings: Settings, job: Job): Page[] {
  const style = styles[settings.routeStyle]
  const format = { router: settings.versions.router, caseSensitive: settings.caseSensitive }
  const [files, views] = style.nested ? splitViews(allFiles, job) : [allFiles]
  const folderOf = ({ folder, stem }: SourceFile): string =>
    `${folder.baseRoute}\0${stem.slice(0, stem.lastIndexOf('/') + 1)}`
  const nameOf = ({ stem }: SourceFile): string => stem.slice(stem.lastIndexOf('/') + 1)
  const withIndex = new Set(files.filter((file) => isIndex(nameOf(file))).map(folderOf))
  const folderSteps = new Map<string, Step | undefined>()

  const pages: Page[] = []
  for (const file of files) {
    const fail: PartContext['fail'] = (problem) => {
      throw new Diagnostic(problem, { file: file.path })
    }
    const folder = folderOf(file)
    if (!folderSteps.has(folder)) {
      const context = { isFile: false, besideIndex: false, fail }
      let step: Step | undefined
      // A base route reads the same in every style, and may hold `:lang` or `[lang]`.
      for (const name of file.folder.baseRoute.split('/').filter(Boolean)) {
        const bracketed = name.replace(/^:(\w+)\?$/, '[[$1]]').replace(/^:(\w+)$/, '[$1]')
        step = createStep(bracketed, step, styles.brackets, context, format)
      }
      for (const name of file.stem.split('/').slice(0, -1)) step = createStep(name, step, style, context, format)
      folderSteps.set(folder, step)
    }
    const context = { isFile: true, besideIndex: withIndex.has(folder), fail }
    const step = createStep(nameOf(file), folderSteps.get(folder), style, context, format)
    if (step) pages.push({ file, step, views: views?.get(file) })
  }
  return pages
}

/** Joins one field of the steps from below `top`, or from the root, down to `step`. */
export function joinSteps(step: Step, field: 'path' | 'typedPath' | 'label', separator: string, top?: Step): string {
  let joined = ''
  for (let at: Step | undefined = step; at && at.key !== top?.key; at = at.above) {
    const text = at[field]
    if (text) joined = joined ? text + separator + joined : text
  }
  return joined
}
