// The routes that an app writes itself: in its router's table, in route modules and fragments, and for `addRoute`.
import type { CallExpression } from '@babel/types'
import type { AppModules } from '../source/app-modules'
import { at, type Code } from '../source/located-code'
import { ITERATES } from '../source/lists'
import type { SourceModule } from '../source/source-module'
import { textsOf } from '../source/texts'
import { Values } from '../source/expression-values'
import { isFunction, lastNameOf, memberOf } from '../../syntax/nodes'
import { joinPaths } from '../../routes/paths/path-syntax'
import { adderIn, type Survey } from './survey'
import type { SurveyedApp } from './surveyed-app'
import { prefixOf, TableReader, type Listed } from './table-reader'
import { sourceOf } from './targets'
import type { Gap, OwnRoute, OwnRoutes } from './own-route'

export interface OwnSources {
  /** The router's major version. */
  router: number
  /** For each rule, the lists of its route modules or fragments, in their order. */
  colocated: Code[][]
  isPages(request: string): boolean
  /** The full path of a generated route. */
  pathOfPage(name: string): string | undefined
  /** Whether records in a file may count, though no table is seen to take them. */
  mayHoldRoutes(file: string): boolean
}

export class OwnRoutesReader {
  private readonly own: OwnRoutes = { routes: [], gaps: [], routerFiles: [] }
  private readonly values: Values
  private readonly tables: TableReader
  private readonly byName = new Map<string, [route: OwnRoute, path: string]>()
  /** For each list, its records by what tells them apart. */
  private readonly listed = new Map<OwnRoute[], Map<string, OwnRoute>>()

  constructor(
    modules: AppModules,
    private readonly app: SurveyedApp,
    private readonly sources: OwnSources,
  ) {
    this.values = new Values(modules, false)
    this.tables = new TableReader(this.values, new Values(modules, true), {
      surveyOf: (file) => app.surveys.get(file),
      isPages: sources.isPages,
      router: sources.router,
      stores: [...app.surveys].filter(([, { isStore }]) => isStore).map(([file]) => file),
      givesComponents: [...app.surveys].some(
        ([file, each]) => each.givesComponents === 'to routes' && sources.mayHoldRoutes(file),
      ),
    })
  }

  read(): OwnRoutes {
    const { app, sources, own, tables } = this
    const counted = [...app.surveys].filter(([file]) => app.reached.has(file))
    this.readRouters(counted)
    // Without the app's own table in sight, there is no telling which files it takes in.
    if (app.isIncomplete || !own.routes.length) {
      const others = [...app.surveys].filter(([file]) => !app.reached.has(file) && sources.mayHoldRoutes(file))
      this.readRouters(others)
      for (const other of others) counted.push(other)
    }
    for (const [rule, lists] of sources.colocated.entries())
      for (const list of lists) this.add(tables.list(list, { base: '/', table: -1 - rule }))
    for (const [, { additions }] of counted) for (const call of additions) this.readAddition(call)
    for (const [file, survey] of counted) {
      if (sources.mayHoldRoutes(file)) this.readLoose(file, survey)
      this.readRewrites(file, survey)
    }
    const files = new Set(counted.map(([file]) => file))
    const lost = app.broken.filter(({ file }) => files.has(file)).flatMap(gapsOfBroken)
    return { ...own, gaps: [...tables.gaps, ...lost] }
  }

  private add({ routes, pagesAt }: Listed, parent?: [OwnRoute, string]): void {
    const list = parent?.[0].children ?? this.own.routes
    if (pagesAt !== undefined && parent) parent[0].holdsPages = true
    else if (pagesAt !== undefined) this.own.pagesAt ??= list.length + pagesAt
    for (const route of routes) this.place(route, list, parent?.[1] ?? '/')
  }

  /** A record is listed once, however often the app hands it to a router, as it does to reset one. */
  private place(route: OwnRoute, list: OwnRoute[], base: string): void {
    if (!this.listed.has(list)) this.listed.set(list, new Map())
    const [known, key] = [this.listed.get(list)!, JSON.stringify([route.source, route.paths, route.name, route.views])]
    if (!known.has(key)) list.push(known.set(key, { ...route, children: [] }).get(key)!)
    const [placed, path] = [known.get(key)!, joinPaths(base, route.paths[0][0])]
    if (route.name !== undefined && route.paths[0].length < 2) this.byName.set(route.name, [placed, path])
    for (const child of route.children) this.place(child, placed.children, path)
  }

  private readRouters(surveys: [string, Survey][]): void {
    for (const call of surveys.flatMap(([, { routers }]) => routers)) {
      const { callee, arguments: given } = call.node as CallExpression
      // The app's own function of that name leads to the real one, or to none.
      const [maker] = this.values.of(at(call, callee))
      if (maker.imported ? !/vue-router/.test(maker.imported.request) : maker.node !== callee) continue
      const position = { base: '/', table: this.own.routerFiles.push(call.module.file) }
      for (const options of this.values.of(at(call, given[0]))) {
        for (const list of this.values.property(options, 'routes') ?? [options])
          this.add(this.tables.list(list, position, call))
      }
    }
  }

  private readAddition(call: Code): void {
    const { callee, arguments: nodes } = call.node as CallExpression
    const [name, given] = [lastNameOf(callee), nodes.map((node) => at(call, node))]
    const adder = adderIn(nodes[0])
    if (adder) return this.isOwnFunction(at(call, adder)) ? undefined : this.readCallback(call)
    if (name === 'routesFromItems') return this.tables.addGap(call, '', true)
    if (name === 'addPageResolver') {
      const [path] = (given[1] && this.values.property(this.values.of(given[1])[0], 'path')) ?? []
      return this.tables.addGap(call, path ? prefixOf('/', textsOf(path, this.values)[0][0]) : '', false)
    }
    if (this.isOwnFunction(at(call, callee))) return
    const list = given[given.length - 1]
    if (name !== 'addRoute' || given.length < 2) return this.add(this.tables.list(list, { base: '/' }, call))

    const [texts, other] = textsOf(given[0], this.values)
    const isKnown = texts.length < 2 && !other
    const parent = isKnown ? this.byName.get(texts[0]) : undefined
    for (const [route] of isKnown ? (parent ? [parent] : []) : this.byName.values()) route.isParent = true
    const base = parent?.[1] ?? (isKnown ? this.sources.pathOfPage(texts[0]) : undefined)
    const listed = this.tables.list(list, { base }, call)
    if (!parent) listed.routes = listed.routes.map((route) => below(base, route))
    this.add(listed, parent)
  }

  /** Whether it is the app's own function or a store's action, and not the router's. The call inside that is read instead. */
  private isOwnFunction(callee: Code): boolean {
    const { node, module } = callee
    const [name, receiver] = [lastNameOf(node), memberOf(node)?.object]
    if (this.values.of(callee).every((each) => isFunction(each.node))) return true
    if (node.type === 'Identifier') {
      const { owner, position, keys = [] } = module.scopes.bindingOf(node) ?? {}
      const isDestructured = owner?.type === 'VariableDeclarator' || (position !== undefined && keys.length > 0)
      return name !== 'replaceRoutes' && !isDestructured
    }
    const mayBeRouter = !receiver || /router|matcher/i.test(sourceOf(at(callee, receiver)))
    return !mayBeRouter && [...this.app.surveys.values()].some(({ ownAdders }) => ownAdders.includes(name))
  }

  /** For `list.forEach(router.addRoute)`. Any other caller may hand it anything. */
  private readCallback(call: Code): void {
    const method = memberOf((call.node as CallExpression).callee)
    if (ITERATES.test(method?.key ?? '')) this.add(this.tables.list(at(call, method!.object), { base: '/' }, call))
    else this.tables.addGap(call, '', true)
  }

  private readLoose(file: string, { records }: Survey): void {
    for (const [node, hasComponent] of records) {
      // With a router in sight, an object with no component is more likely an item of a menu.
      if (this.tables.placed.has(node) || (!hasComponent && this.own.routerFiles.length)) continue
      const routes = this.tables.record({ node, module: this.values.modules.get(file)! }, {})
      this.add({ routes: routes.map((route) => below(undefined, route)) })
    }
  }

  /** Records a gap where code rewrites the paths or names of records, such as a loop that adds a prefix. */
  private readRewrites(file: string, { rewrites, routers }: Survey): void {
    const isNearTable = routers.length > 0 || this.values.entered.has(file)
    for (const rewrite of rewrites) {
      if (rewrite.node.type !== 'AssignmentExpression') continue
      const { object } = memberOf(rewrite.node.left)!
      const isName = rewrite.key === 'name'
      const isRecord =
        (isNearTable && (!isName || /route|record|child/i.test(lastNameOf(object)))) ||
        this.values.of(at(rewrite, object)).some(({ node }) => this.tables.placed.has(node))
      if (isRecord) this.tables.addGap(rewrite, isName ? undefined : '', isName)
    }
  }
}

/** Places a record whose parent is not one of the app's own records. */
function below(base: string | undefined, route: OwnRoute): OwnRoute {
  if (base === undefined) return { ...route, isLoose: true }
  return { ...route, paths: route.paths.map(([start, ...rest]) => [joinPaths(base, start), ...rest]) }
}

/** The routes in a file that does not parse are lost, and links to them must not count as dead. */
function gapsOfBroken({ file, text, faults: [{ line }] }: SourceModule): Gap[] {
  if (/\baddRoutes?\s*\(/.test(text)) return [{ file, line, prefix: '', hasNames: true }]
  const paths = /\b(?:components?|redirect)\s*:/.test(text) ? [...text.matchAll(/\bpath\s*:\s*['"`]([^'"`$\n]*)/g)] : []
  return paths.map(([, path]) => ({ file, line, prefix: prefixOf(undefined, path), hasNames: /\bname\s*:/.test(text) }))
}
