import { dirname, extname } from 'node:path'
import { problems } from '../diagnostics/catalogue'
import { attempt, Diagnostic } from '../diagnostics/diagnostic'
import { MAX_DEPTH, MAX_FILES } from '../limits'
import type { FileSettings } from '../options/settings'
import { absolutePath, childPath, isWithin, relativePath } from '../paths'
import type { Footprint } from './footprint'
import { expandFolder, fixedFolder, globMatcher, splitFileGlob } from './globs'
import { FOLDER_FILE, listFolder, realPathOf, statOf, type Entry } from './listing'

export interface Folder {
  path: string
  /** From webpack's context, with a leading slash; empty for the context itself. */
  projectPath: string
  baseRoute: string
  prefix?: string
}

export interface SourceFile {
  folder: Folder
  path: string
  /** The path below the folder: `form/index.vue`. */
  relative: string
  /** The subfolder, with its final slash: `form/`. */
  directory: string
  /** The file's name with no extension: `index`. */
  name: string
  /** The path that users' functions get: `/src/components/form/index.vue`. */
  projectPath: string
}

export interface Scan {
  files: SourceFile[]
  /** The folders that do not exist, as the user wrote them. */
  missing: string[]
  /** Where there is one file at most: what the options left out, each with the option. */
  leftOut: [option: string, relative: string][]
  /** Every .vue file in the folders, where scripts are taken too: one of them may belong to such a file. */
  vueFiles: string[]
  /** Each `_folder.yaml` or the like, whatever the settings leave out. */
  folderFiles: string[]
  /** Files that may be meant as such: in the folders, and just above them. */
  lookalikes: string[]
}

export const SCRIPT = /\.[cm]?[jt]sx?$/

export const isSource = (file: string): boolean => file.endsWith('.vue') || SCRIPT.test(file)
const LOOKALIKE = /^(?:[_+]|-?[fo][folder]{3})(?!.*\.vue$)/i
const TEST_OR_STORY = /\.(?:spec|test|stories)\.[cm]?[jt]sx?$/

/** Gives `undefined` for a file with none of the extensions. */
function withoutExtension(name: string, extensions: string[] | undefined): string | undefined {
  if (!extensions) return name
  for (const extension of extensions) {
    if (name.endsWith(extension)) return /\.d\.[cm]?ts$/.test(name) ? undefined : name.slice(0, -extension.length)
  }
  return undefined
}

/** Whether a scan could include this file, judged by its path alone. In doubt, it says yes. */
export function mayList({ context, folders, extensions }: FileSettings, file: string): boolean {
  const hasExtension = withoutExtension(file, extensions) !== undefined
  return folders.some(
    ({ dir }) =>
      (hasExtension || splitFileGlob(absolutePath(context, dir))) && isWithin(fixedFolder(context, dir), file),
  )
}

/** What a glob of files asks of the paths below its folder. */
interface FileGlob {
  matches(relative: string): boolean
  /** The most names that such a path has. */
  depth: number
}

function fileGlobOf(glob: string): FileGlob {
  return { matches: globMatcher([glob]), depth: glob.includes('**') ? Infinity : glob.split('/').length }
}

/** Lists the files that the settings ask for: folder by folder, and in code-unit order within each. */
export function scan(settings: FileSettings, footprint: Footprint): Scan {
  const isExcluded = globMatcher(settings.exclude)
  const files: SourceFile[] = []
  const vueFiles: string[] = []
  const leftOut: Scan['leftOut'] = []
  const takesScripts = !!settings.extensions?.some((extension) => SCRIPT.test(extension))
  const folderFiles: string[] = []
  const lookalikes: string[] = []
  const isOmitted = globMatcher(settings.omitted.flatMap((glob) => [glob, `${glob}/**`]))
  const seen = { files: 0, folders: 0 }
  // Many links may lead to one folder.
  const listings = new Map<string, Entry[]>()

  function leaveOut(option: string, relative: string): void {
    if (files.length < 2) leftOut.push([option, relative])
  }

  function optionAgainstFile(relative: string, stem: string | undefined, glob?: FileGlob): string | undefined {
    if (glob && !glob.matches(relative)) return 'folder'
    if (stem === undefined) return 'extensions'
    return settings.test && !settings.test.test(`/${relative}`) ? 'test' : undefined
  }

  function walk(folder: Folder, prefix: string, chain: string[], glob?: FileGlob): void {
    const dropsScripts = !settings.takesEveryScript && (takesScripts || !!glob)
    const optionAgainstFolders = !settings.recursive ? 'recursive' : glob?.depth === chain.length && 'folder'
    const real = chain[chain.length - 1]
    footprint.folders.add(real)
    if (!listings.has(real)) listings.set(real, listFolder(real, settings.takesLitter))
    for (const { name, isFolder, target } of listings.get(real)!) {
      const relative = prefix + name
      if (name[0] === '_' && settings.findsFolderFiles && !isFolder && FOLDER_FILE.test(name)) {
        folderFiles.push(childPath(folder.path, relative))
        if (target) footprint.links.add(childPath(folder.path, relative))
        if (target) footprint.files.add(target)
        continue
      }
      if (settings.findsLookalikes && !isFolder && LOOKALIKE.test(name))
        lookalikes.push(childPath(folder.path, relative))
      const isOut = settings.omitted.length > 0 && isOmitted(`${folder.projectPath}/${relative}`.slice(1))
      if (isOut || isExcluded(relative)) {
        leaveOut(isOut ? 'folder' : 'exclude', relative)
        continue
      }
      if ((isFolder ? ++seen.folders : ++seen.files) > MAX_FILES) {
        throw new Diagnostic(problems.tooManyFiles(isFolder ? 'folders' : 'files'), { file: folder.path })
      }
      footprint.size++
      const extensions = glob ? settings.extensions?.concat(extname(name)) : settings.extensions
      const stem = isFolder ? undefined : withoutExtension(name, extensions)
      const option = isFolder ? optionAgainstFolders : optionAgainstFile(relative, stem, glob)
      if (option) leaveOut(option, relative)
      if (dropsScripts && !isFolder && name.endsWith('.vue')) vueFiles.push(childPath(folder.path, relative))
      if (option || (dropsScripts && !isFolder && TEST_OR_STORY.test(name))) continue

      const path = childPath(folder.path, relative)
      if (name.includes('\ufffd') && !statOf(path)) throw new Diagnostic(problems.undecodableName(), { file: path })
      if (target) footprint.links.add(path)
      if (stem !== undefined) {
        files.push({
          folder,
          path,
          relative,
          directory: prefix,
          name: stem,
          projectPath: `${folder.projectPath}/${relative}`,
        })
        if (target) footprint.files.add(target)
      } else if (!target || !chain.some((ancestor) => isWithin(target, ancestor))) {
        if (chain.length > MAX_DEPTH) throw new Diagnostic(problems.foldersTooDeep(), { file: path })
        if (target) footprint.roots.add(target)
        walk(folder, `${relative}/`, [...chain, target ?? childPath(real, name)], glob)
      }
    }
  }

  /** Looks in the folder above, and for a glob in each one up to its fixed part. */
  const searched = new Set<string>()
  function lookAbove(folder: string, fixed: string): void {
    const above = dirname(folder)
    if (searched.has(above) || !isWithin(settings.context, above)) return
    searched.add(above)
    for (const { name } of attempt(() => listFolder(above)) ?? [])
      if (FOLDER_FILE.test(name)) lookalikes.push(childPath(above, name))
    if (above !== fixed && isWithin(fixed, above)) lookAbove(above, fixed)
  }

  const missing: string[] = []
  const walked = new Set<string>()
  for (const { dir, baseRoute, prefix } of settings.folders) {
    const pattern = absolutePath(settings.context, dir)
    const folders = expandFolder(pattern, footprint)
    const split = folders.length ? undefined : splitFileGlob(pattern)
    const paths = split ? expandFolder(split.folders, footprint) : folders
    if (!paths.length) missing.push(dir)
    for (const path of paths) {
      const key = [baseRoute, prefix, path, split?.files].join('\0')
      if (walked.has(key)) continue
      walked.add(key)
      const real = realPathOf(path) ?? path
      footprint.roots.add(path).add(real)
      if (settings.findsLookalikes) lookAbove(path, fixedFolder(settings.context, dir))
      const fromContext = relativePath(settings.context, path)
      const folder = { path, projectPath: fromContext && `/${fromContext}`, baseRoute, prefix }
      walk(folder, '', [real], split && fileGlobOf(split.files))
    }
  }
  return { files, missing, leftOut: files.length < 2 ? leftOut : [], vueFiles, folderFiles, lookalikes }
}
