// Looks at each file once, and works out which of them the app can import.
import type { AppModules } from '../source/app-modules'
import type { Request } from '../source/module-requests'
import type { SourceModule, Unread } from '../source/source-module'
import { isSource } from '../../scan/scan'
import { surveyOf, type Survey } from './survey'

export interface SurveyedApp {
  surveys: Map<string, Survey>
  /** The files that the roots lead to. */
  reached: Set<string>
  /** For each file, the app's files that it imports. */
  imports: Map<string, string[]>
  /** For each file, its requests that lead to no file of the app, and to no package. */
  lost: Map<string, Request[]>
  /** Whether a request or a file on the way could not be followed, so that more may be reached. */
  isIncomplete: boolean
  /** Those that do not parse. */
  broken: SourceModule[]
  unread: Unread[]
}

/** Returns the start files and every file that they import, directly or not. */
export function reachedFrom(starts: Iterable<string>, importsOf: (file: string) => string[] | undefined): Set<string> {
  const reached = new Set(starts)
  for (const file of reached) for (const each of importsOf(file) ?? []) reached.add(each)
  return reached
}

export function surveyApp(
  modules: AppModules,
  roots: string[],
  isVirtual: (request: string) => boolean,
  visit?: (module: SourceModule) => void,
): SurveyedApp {
  const reached = new Set(roots)
  const app: SurveyedApp = {
    surveys: new Map(),
    reached,
    imports: new Map(),
    lost: new Map(),
    isIncomplete: false,
    broken: [],
    unread: [],
  }
  const seen = new Set<string>()

  /** A folder of icons or translations has no scripts, and hides none. */
  function isLost(request: Request, importer: string): boolean {
    if (typeof request === 'string') return !isVirtual(request) && modules.isLost(request)
    const { folder } = request
    return !folder || (modules.isLost(`${folder}/`) && !modules.resolve(folder, importer, 'folder'))
  }

  function look(file: string, isReached: boolean): void {
    if (seen.size === seen.add(file).size) return
    const module = modules.peek(file)
    if (!module) return void (isSource(file) && app.unread.push({ file, reason: 'it cannot be opened' }))
    const survey = surveyOf(module)
    app.surveys.set(file, survey)
    const hasRoutes = survey.records.size + survey.routers.length + survey.additions.length > 0
    // Components set a `name` or a `path` all the time, and never a record's.
    if (!hasRoutes && file.endsWith('.vue')) survey.rewrites = []
    if (hasRoutes || survey.rewrites.length) modules.keep(module)
    if (module.faults.length) app.broken.push(module)
    app.unread.push(...module.faults)

    const found = survey.requests.map((request) => modules.filesFor(request, file))
    const lost = survey.requests.filter((request, index) => !found[index].length && isLost(request, file))
    app.imports.set(file, found.flat())
    if (lost.length) app.lost.set(file, lost)
    app.isIncomplete ||= isReached && lost.length + module.faults.length > 0
    if (isReached) for (const each of found.flat()) reached.add(each)
    visit?.(module)
  }

  // A set's loop also takes what is added during it.
  for (const file of reached) look(file, true)
  for (const file of modules.files) look(file, false)
  return app
}
