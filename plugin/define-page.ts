import path from 'node:path'
import type { Compiler } from '../host/types'
import { problems } from '../lib/diagnostics/catalogue'
import { attempt, describe, plainError } from '../lib/diagnostics/diagnostic'
import { pagesSettings, pluginLayoutSettings, type FileSettings } from '../lib/options/normalize'
import { routeSources, settingsOf, type Project } from '../lib/project/project'
import { allLayoutsOf, tablesOf } from '../lib/project/virtual-modules'
import { fixedFolder } from '../lib/scan/globs'
import type { Job } from '../lib/scan/job'
import { realPathOf } from '../lib/scan/listing'
import { readText, type Extract } from '../lib/scan/read'
import { DEFINE_PAGE } from '../lib/sources/define-page'
import { readPlainDefinition } from '../lib/sources/plain-definition'
import { macroCallIn } from '../lib/sources/unread-macros'
import { escapeRegExp } from '../lib/syntax/regexp'
import { sessionOf } from '../watch/session'
import { inspectSources } from './app-sources'

const LOADER = path.join(__dirname, 'loaders/define-page.js')

const realOrGiven = (file: string): string => attempt(() => realPathOf(file)) ?? file

/** Takes `definePage` out of the scripts below the folders of pages and layouts. */
export class DefinePageRemoval {
  /** The host may spell a path as the options do or as the disk does, and on Windows and macOS in any case. */
  readonly paths?: RegExp

  constructor(project: Project) {
    const { plugin = {}, context, rules } = project
    const all = [() => pagesSettings(plugin, context), ...rules.map((rule) => () => settingsOf(rule, project))]
    const pages = all.flatMap((read) => attempt(read) ?? []).filter(({ findsFolderFiles }) => findsFolderFiles)
    const layouts = [attempt(() => pluginLayoutSettings(plugin, context)), ...pages.map((each) => each.layouts)]
    const folders = [...pages, ...layouts]
      .flatMap((settings: FileSettings | undefined) => settings?.folders ?? [])
      .map(({ dir }) => fixedFolder(context, dir))
      .flatMap((folder) => [folder, realOrGiven(folder)])
    const patterns = [...new Set(folders)].map((folder) => folder.split('/').map(escapeRegExp).join('[\\\\/]'))
    if (patterns.length) this.paths = new RegExp(`^(?:${patterns.join('|')})[\\\\/]`, 'i')
  }

  /** A post-loader stays out of the requests for a .vue file's other blocks, where vue-loader would take it for their loader. */
  get rules(): object[] {
    const removal = { enforce: 'post', use: [{ loader: LOADER }] }
    const oneOf = [
      { resourceQuery: /^\?vue&type=script/, ...removal },
      // With `experimentalInlineMatchResource`, a template has the name of a script too.
      { resourceQuery: /^\?vue&type=/ },
      { test: /\.[cm]?[jt]sx?$/, ...removal },
    ]
    return this.paths ? [{ include: this.paths, oneOf }] : []
  }

  covers(file: string): boolean {
    return !!this.paths?.test(realOrGiven(file))
  }
}

const extractCall: Extract<{ real: string } | undefined> = ({ text }, file) =>
  text.includes(DEFINE_PAGE) && (readPlainDefinition(text, file) || macroCallIn(text, file))
    ? { real: realOrGiven(file) }
    : undefined

/** Warns of each call in the build that no table has read, or that nothing removes or answers. */
export function warnOfStrayCalls(compiler: Compiler, project: Project, removal: () => DefinePageRemoval): void {
  const realPaths = new WeakMap<object, Set<string>>()
  function readFiles(job: Job): Set<string>[] {
    const parts = [
      ...tablesOf(project, job, () => true).map(({ imports }) => imports),
      ...allLayoutsOf(project, job).map(({ byName }) => byName),
    ]
    return parts.map((files) => {
      if (!realPaths.has(files))
        realPaths.set(files, new Set([...files.values()].map(({ file }) => realOrGiven(file.path))))
      return realPaths.get(files)!
    })
  }
  // With no pages, the name is another tool's.
  const hasPages = (): boolean => !!attempt(() => routeSources(project))?.length
  let isNeeded = false
  inspectSources(
    compiler,
    extractCall,
    () => (isNeeded ||= hasPages()),
    (calls, { errors, warnings }) => {
      // A table with errors lists no pages.
      if (!calls.size || errors.length) return
      const read = sessionOf(compiler).read('calls of definePage', readFiles).value ?? []
      for (const [file, { real }] of calls) {
        const isRead = read.some((files) => files.has(real))
        const isLeftIn = !removal().paths?.test(file) && !!removal().paths?.test(real)
        if (isRead && !isLeftIn) continue
        const problem = isRead ? problems.definePageLeftIn() : problems.definePageOutsidePage()
        const line = macroCallIn(attempt(() => readText(file))?.text ?? '', file)
        warnings.push(plainError(describe(project.context, problem, { file, line })))
      }
    },
  )
}
