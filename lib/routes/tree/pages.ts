import { problems } from '../../diagnostics/catalogue'
import { Diagnostic } from '../../diagnostics/diagnostic'
import { orReport, type Job } from '../../scan/job'
import type { Settings } from '../../options/settings'
import { isNested } from '../../options/route-styles'
import type { SourceFile } from '../../scan/scan'
import { splitViews, type Views } from './named-views'
import { writeSegment } from '../paths/path-syntax'
import { isIndex, type PartContext, type RouteStyle } from '../styles/segments'
import { styles } from '../styles'
import { inBrackets } from './base-route'

/** What a file or folder stands for, together with the folders above it. */
interface Meaning {
  /** In the router's syntax, with a slash before each segment. Empty at the root. */
  path: string
  /** `path` with no percent-encoding, as a person writes it in a link. */
  typedPath: string
  /** The route's name. */
  label: string
  group: boolean
  isFolderParent?: boolean
}

/** Folders of one name are one, even if they lie in different scanned folders. */
export interface PageFolder extends Meaning {
  above?: PageFolder
  subfolders: Map<string, PageFolder>
  hasIndex: boolean
}

export interface Page extends Meaning {
  file: SourceFile
  folder: PageFolder
  /** The folder of the same name beside it, whose pages are its children. */
  ownFolder?: PageFolder
  views?: Views
}

function interpret(
  name: string,
  above: Meaning,
  style: RouteStyle,
  context: PartContext,
  settings: Settings,
): Meaning | undefined {
  // macOS may store accents decomposed, where browsers send them composed.
  const part = style.parse(name.normalize(), context)
  if (!part) return undefined
  let { path, typedPath, label } = above
  for (const tokens of part.segments) {
    const segment = writeSegment(tokens, settings, true, context.fail)
    const typed = segment.includes('%') ? writeSegment(tokens, settings, false, context.fail) : segment
    const isSame = typedPath === path && typed === segment
    path += `/${segment}`
    typedPath = isSame ? path : `${typedPath}/${typed}`
  }
  const { joinLabel } = styles[settings.routeStyle]
  if (joinLabel) label = part.label === undefined ? label : joinLabel(label, part.label)
  else if (part.label) label = label ? label + settings.separator + part.label : part.label
  return { path, typedPath, label, group: !!part.group, isFolderParent: part.isFolderParent }
}

/** A `_parent` file wins over a file beside its folder. A group's file is a page, unless another page has its address. */
function settleWrappers(pages: Page[], job: Job): Page[] {
  const parents = new Map(pages.filter(({ isFolderParent }) => isFolderParent).map((page) => [page.ownFolder, page]))
  const taken = new Set(pages.filter(({ ownFolder }) => !ownFolder).map(({ path }) => path))
  return pages.flatMap((page) => {
    const parent = page.ownFolder && parents.get(page.ownFolder)
    if (!parent || parent === page) return { ...page, group: page.group && !!page.ownFolder && taken.has(page.path) }
    job.warn(problems.duplicatePath(page.typedPath || '/', parent.file.projectPath.slice(1)), { file: page.file.path })
    return []
  })
}

/** Reads each file's path in the naming style. */
export function parsePages(allFiles: SourceFile[], given: Settings, job: Job): Page[] {
  const style = styles[given.routeStyle]
  const nested = isNested(given.routeStyle)
  const paramTypes = { ...given.paramTypes }
  const settings = { ...given, paramTypes, caseSensitive: style.keepsCase || given.caseSensitive }
  const [files, views] = nested ? splitViews(allFiles, job) : [allFiles]
  const root: PageFolder = { path: '', typedPath: '', label: '', group: false, subfolders: new Map(), hasIndex: false }
  let current: SourceFile
  const fail: PartContext['fail'] = (problem) => {
    throw new Diagnostic(problem, { file: current.path })
  }

  /** Names that give one path are one folder, unless they spell a parameter differently. */
  const keyOf = (name: string, { path }: Meaning, above: Meaning): string =>
    settings.caseSensitive || path.includes(':', above.path.length) ? name : name.toLowerCase()

  function enter(above: PageFolder, name: string, folderStyle: RouteStyle): PageFolder {
    const meaning = interpret(name, above, folderStyle, { isFile: false, besideIndex: false, fail }, settings)!
    const key = keyOf(name, meaning, above)
    if (!above.subfolders.has(key))
      above.subfolders.set(key, { ...meaning, above, subfolders: new Map(), hasIndex: false })
    return above.subfolders.get(key)!
  }

  function folderOf({ folder, directory }: SourceFile): PageFolder {
    // A base route reads the same in every style, and may hold `:lang` or `[lang]`.
    const base = inBrackets(folder.baseRoute, paramTypes)
    const descend = (from: PageFolder, path: string, folderStyle: RouteStyle): PageFolder =>
      path.split('/').reduce((above, name) => (name ? enter(above, name, folderStyle) : above), from)
    return descend(descend(root, base, styles.brackets), directory, style)
  }

  const folders: (PageFolder | undefined)[] = []
  files.forEach((file, index) => {
    const previous = current
    current = file
    const isSibling = previous?.directory === file.directory && previous.folder === file.folder
    const folder = isSibling ? folders[index - 1] : orReport(job, () => folderOf(file))
    folders.push(folder)
    if (folder && isIndex(file.name)) folder.hasIndex = true
  })

  const pages: Page[] = []
  files.forEach((file, index) => {
    current = file
    const folder = folders[index]
    if (!folder) return
    const context = { isFile: true, besideIndex: folder.hasIndex, fail }
    const meaning = orReport(job, () => interpret(file.name, folder, style, context, settings))
    if (!meaning) return
    const { path, typedPath, label, group, isFolderParent } = meaning
    if (isFolderParent) {
      if (!file.directory) return job.fail(problems.rootParent(), { file: file.path })
      // It is as if it lay beside its folder.
      pages.push({
        path,
        typedPath,
        label,
        group: folder.group,
        isFolderParent,
        file,
        folder: folder.above!,
        ownFolder: folder,
        views: views?.get(file),
      })
      return
    }
    const ownFolder =
      nested && folder.subfolders.size ? folder.subfolders.get(keyOf(file.name, meaning, folder)) : undefined
    pages.push({ path, typedPath, label, group, file, folder, ownFolder, views: views?.get(file) })
  })
  return style.keepsNames ? settleWrappers(pages, job) : pages
}
