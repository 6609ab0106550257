// The routes of the whole app, generated and hand-written, for the commands that read them.
import { AppModules, type Resolve } from './source/app-modules'
import type { Code } from './source/located-code'
import { SourceModule } from './source/source-module'
import { childPath, relativePath } from '../paths'
import type { FragmentFile } from '../routes/colocated/fragment-files'
import { OwnRoutesReader } from './routes/read-own-routes'
import { surveyApp, type SurveyedApp } from './routes/surveyed-app'
import type { OwnRoutes } from './routes/own-route'
import { listAddresses } from '../routes/table/addresses'
import type { RouteTable } from '../routes/table/table'
import { quietly, type Job } from '../scan/job'
import type { SourceFile } from '../scan/scan'
import { listFiles } from '../importable/list-files'
import { appFiles } from './app-files'
import { entriesOf, layoutsOf, routesOf } from '../project/model'
import { routeSources, settingsOf, versionsOf, type Project } from '../project/project'
import { projectMiddleware, virtualRequests } from '../project/virtual-models'

/** What the config says about the app's source. */
export interface AppProject extends Project {
  /** The requests of each entry point. */
  entries: string[][]
  /** False where the file holds further configs, whose entries are not among those. */
  hasAllEntries: boolean
  /** The config of another tool that may build the app, such as Nuxt's. */
  otherTool?: string
  resolve: Resolve
  /** The folder that the bundler writes to, where the config names one. */
  output?: string
  config: {
    file: string
    text: string
    /** Whether Vue comes from a `<script>` of the page, where other scripts may give it components. */
    hasExternalVue: boolean
    /** Asks the `isCustomElement` of vue-loader's options. */
    isCustomElement(tag: string): boolean
  }
}

export interface AppRoutes extends SurveyedApp {
  modules: AppModules
  /** The files that each entry point starts with. */
  starts: string[][]
  /** The files that generated code imports. */
  generated: string[]
  tables: RouteTable[]
  layouts: string[]
  own: OwnRoutes
}

interface Options {
  /** Gets each file of the app once, while it is parsed. */
  visit?(module: SourceModule, modules: AppModules, isMiddleware: boolean): void
  isExcluded?(file: string): boolean
}

const MOCK = /(?:^|[/._-])(?:mocks?|fixtures?|stubs?)[/._-]/i

/** Wraps a fragment in a list so that it parses. Its lines stay the same, but not its offsets. */
function moduleOfFragment({ file, fragment: { text, dropped, commas } }: FragmentFile): SourceModule {
  const characters = text.split('')
  for (const offset of dropped) characters[offset] = ' '
  for (const offset of commas) if (offset < characters.length) characters[offset] = `,${characters[offset]}`
  const list = `module.exports = [${characters.join('')}\n]`
  return new SourceModule(file, list, [{ start: 0, end: list.length, lang: 'js' }])
}

function listIn(module: SourceModule | undefined): Code[] {
  return module?.mainValue ? [{ node: module.mainValue, module }] : []
}

export function appRoutesOf(project: AppProject, job: Job, { visit, isExcluded }: Options = {}): AppRoutes {
  const { context, plugin, entries } = project
  const sources = routeSources(project)
  const models = sources.map(({ settings }) => routesOf(settings, job))
  const tables = models.flatMap((model) => (model.source === 'pages' ? model.table : []))
  const fragments = models.flatMap((model) => (model.source === 'fragments' ? model.fragments : []))
  const colocated = models.map((model) => {
    if (model.source === 'modules') return model.files.map(({ path }) => path)
    return model.source === 'fragments' ? model.fragments.map(({ file }) => file) : []
  })
  const layouts = sources
    .flatMap((source) => (source.layouts ? [...layoutsOf(source.layouts, [], job).byName.values()] : []))
    .map(({ file }) => file.path)
  const guards = plugin?.middleware ? [...projectMiddleware(project, job).values()] : []
  const middleware = new Set(guards.map(({ path }) => path))
  // Generated code imports these, and they may lie outside the context.
  const pages = tables.flatMap(({ imports }) => [...imports.values()].map(({ file }) => file.path))
  const generated = [...colocated.flat(), ...pages, ...layouts, ...middleware, ...filesOfMarkers(project, job)]

  const modules = new AppModules(
    context,
    project.resolve,
    new Set([...appFiles(context, project.output), ...generated]),
  )
  for (const fragment of fragments) modules.keep(moduleOfFragment(fragment))
  const starts = entries.map((entry) => entry.flatMap((each) => modules.filesFor(each, childPath(context, 'config'))))
  const virtual = plugin ? virtualRequests(plugin) : new Map<string, string>()
  const app = surveyApp(
    modules,
    [...starts.flat(), ...generated],
    (request) => virtual.has(request),
    visit && ((module) => visit(module, modules, middleware.has(module.file))),
  )
  let pagePaths: Map<unknown, string> | undefined
  const own = new OwnRoutesReader(modules, app, {
    router: versionsOf(project).router,
    colocated: colocated.map((files) => files.flatMap((file) => listIn(modules.get(file)))),
    isPages: (request) => /^(?:pages|auto-routes)$/.test(virtual.get(request) ?? ''),
    pathOfPage(name) {
      pagePaths ??= new Map(
        tables.flatMap(({ routes }) => listAddresses(routes)).map(({ route, path }) => [route.name, path]),
      )
      return pagePaths.get(name)
    },
    mayHoldRoutes: (file) => !MOCK.test(relativePath(context, file)) && !isExcluded?.(file),
  }).read()
  return { ...app, modules, starts, generated, tables, layouts, own }
}

/** The files that markers of components, modules and indexes list. Their faults are left to the build. */
function filesOfMarkers(project: Project, job: Job): string[] {
  const rules = project.rules.map((rule) => settingsOf(rule, project)).filter(({ type }) => type !== 'routing')
  return rules
    .flatMap((settings) => {
      const listed = (quiet: Job): SourceFile[] =>
        settings.type === 'index'
          ? listFiles(settings, quiet)
          : entriesOf(settings, false, quiet).map(({ file }) => file)
      return quietly(job, listed) ?? []
    })
    .map(({ path }) => path)
}
