// Looks at each file once, and works out which of them the app can import.
import type { AppModules } from '../source/app-modules'
import type { SourceModule, Unread } from '../source/source-module'
import { isSource } from '../../scan/scan'
import { surveyOf, type Survey } from './survey'

export interface SurveyedApp {
  surveys: Map<string, Survey>
  /** The files that the roots lead to. */
  reached: Set<string>
  /** Whether a request or a file on the way could not be followed, so that more may be reached. */
  isIncomplete: boolean
  /** The files that a .vue file imports, and so may show anywhere. */
  embedded: Set<string>
  /** Those that do not parse. */
  broken: SourceModule[]
  unread: Unread[]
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
    isIncomplete: false,
    embedded: new Set(),
    broken: [],
    unread: [],
  }
  const seen = new Set<string>()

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
    app.isIncomplete ||= isReached && module.faults.length > 0

    for (const request of survey.requests) {
      const files = modules.filesFor(request, file)
      const text = typeof request === 'string' ? request : request.folder || '.'
      if (isReached && !files.length) app.isIncomplete ||= !isVirtual(text) && modules.resolver.isLost(text)
      for (const each of files) {
        if (isReached) reached.add(each)
        if (file.endsWith('.vue')) app.embedded.add(each)
      }
    }
    visit?.(module)
  }

  // A set's loop also takes what is added during it.
  for (const file of reached) look(file, true)
  for (const file of modules.files) look(file, false)
  return app
}
