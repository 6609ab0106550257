import { dirname } from 'node:path'
import { problems } from '../diagnostics/catalogue'
import { attempt, Diagnostic } from '../diagnostics/diagnostic'
import { MAX_DEPTH, MAX_FILES } from '../limits'
import type { FileSettings } from '../options/settings'
import { absolutePath, childPath, isWithin, relativePath } from '../paths'
import type { Footprint } from './footprint'
import { expandFolder, fixedFolder, globMatcher } from './globs'
import { FOLDER_FILE, listFolder, realPathOf, statOf, type Entry } from './listing'

export interface Folder {
  path: string
  /** From webpack's context, with a leading slash; empty for the context itself. */
  projectPath: string
  baseRoute: string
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
  return (
    withoutExtension(file, extensions) !== undefined &&
    folders.some(({ dir }) => isWithin(fixedFolder(context, dir), file))
  )
}

/** Lists the files that the settings ask for: folder by folder, and in code-unit order within each. */
export function scan(settings: FileSettings, footprint: Footprint): Scan {
  const isExcluded = globMatcher(settings.exclude)
  const files: SourceFile[] = []
  const vueFiles: string[] = []
  const dropsScripts = !settings.takesEveryScript && !!settings.extensions?.some((extension) => SCRIPT.test(extension))
  const folderFiles: string[] = []
  const lookalikes: string[] = []
  const isOmitted = globMatcher(settings.omitted.flatMap((glob) => [glob, `${glob}/**`]))
  const seen = { files: 0, folders: 0 }
  // Many links may lead to one folder.
  const listings = new Map<string, Entry[]>()

  function walk(folder: Folder, prefix: string, chain: string[]): void {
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
      if (isExcluded(relative)) continue
      if (settings.omitted.length && isOmitted(`${folder.projectPath}/${relative}`.slice(1))) continue
      if ((isFolder ? ++seen.folders : ++seen.files) > MAX_FILES) {
        throw new Diagnostic(problems.tooManyFiles(isFolder ? 'folders' : 'files'), { file: folder.path })
      }
      footprint.size++
      const stem = isFolder ? undefined : withoutExtension(name, settings.extensions)
      const wanted = isFolder ? settings.recursive : stem !== undefined && (settings.test?.test(`/${relative}`) ?? true)
      if (dropsScripts && !isFolder && name.endsWith('.vue')) vueFiles.push(childPath(folder.path, relative))
      if (!wanted || (dropsScripts && !isFolder && TEST_OR_STORY.test(name))) continue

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
        walk(folder, `${relative}/`, [...chain, target ?? childPath(real, name)])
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
  for (const { dir, baseRoute } of settings.folders) {
    const paths = expandFolder(absolutePath(settings.context, dir), footprint)
    if (!paths.length) missing.push(dir)
    for (const path of paths) {
      const key = `${baseRoute}\0${path}`
      if (walked.has(key)) continue
      walked.add(key)
      const real = realPathOf(path) ?? path
      footprint.roots.add(path).add(real)
      if (settings.findsLookalikes) lookAbove(path, fixedFolder(settings.context, dir))
      const fromContext = relativePath(settings.context, path)
      walk({ path, projectPath: fromContext && `/${fromContext}`, baseRoute }, '', [real])
    }
  }
  return { files, missing, vueFiles, folderFiles, lookalikes }
}
