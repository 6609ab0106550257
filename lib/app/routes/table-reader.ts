// Turns the code of a list of records into routes.
import type { Node, ObjectExpression } from '@babel/types'
import { at, placeOf, type Code } from '../source/located-code'
import { itemsOf, type Item } from '../source/lists'
import { visitOrigins } from '../source/value-origins'
import { textsOf, type Texts } from '../source/texts'
import type { Values } from '../source/expression-values'
import { literalOf, propertyOf } from '../../syntax/literals'
import { keyOf } from '../../syntax/parse'
import { joinPaths } from '../../routes/paths/path-syntax'
import type { Survey } from './survey'
import { asRedirect, branchesOf, placeToMend, sourceOf, withText } from './targets'
import { MATCHING, type Gap, type Link, type OwnRoute } from './own-route'
import { viewsOf } from './record-views'

/** Where a list's records go. */
export interface Position {
  /** The parent's full path. Unset: it is not known. */
  base?: string
  /** As in `OwnRoute`. */
  table?: number
  above?: Node[]
}

export interface Listed {
  routes: OwnRoute[]
  /** The place of the generated pages among them. */
  pagesAt?: number
}

interface Surroundings {
  surveyOf(file: string): Survey | undefined
  /** Whether a request is for the generated pages. */
  isPages(request: string): boolean
  stores: string[]
  /** The router's major version. */
  router: number
  /** Whether any file of the app gives components to data that seems to be routes. */
  givesComponents: boolean
}

const MAX_DEPTH = 64
/** Lists that share their children can unfold without bounds. */
const MAX_RECORDS = 200_000

/** Returns the fixed text that every address of a path starts with. It is empty if nothing is known. */
export function prefixOf(base: string | undefined, start: string): string {
  const isKnown = start.startsWith('/') || (start && base !== undefined)
  return isKnown ? joinPaths(base ?? '/', start).replace(/\/?[:*].*/, '') : ''
}

export class TableReader {
  readonly gaps: Gap[] = []
  /** The records that have their place. */
  readonly placed = new Set<Node>()
  /** Those of them that were followed step by step. */
  private readonly followed = new Set<Node>()
  private count = 0

  constructor(
    private readonly values: Values,
    /** For redirects, which are links. */
    private readonly waryValues: Values,
    private readonly app: Surroundings,
  ) {}

  list(code: Code, position: Position, site = code): Listed {
    const listed: Listed = { routes: [] }
    for (const item of itemsOf(code, this.values)) {
      const own = item.isUncertain ? { ...position, table: undefined } : position
      const { routes, pagesAt } = this.item(item, own, site)
      if (pagesAt !== undefined) listed.pagesAt ??= listed.routes.length + pagesAt
      for (const route of routes) listed.routes.push(item.isInLayouts ? { ...route, isInLayouts: true } : route)
    }
    return listed
  }

  addGap(code: Code, prefix: string | undefined, hasNames: boolean): void {
    this.gaps.push({ ...placeOf(code), prefix, hasNames })
  }

  private item(item: Item, position: Position, site: Code): Listed {
    const { node, imported } = item
    const { above = [] } = position
    if (imported && this.app.isPages(imported.request)) return { routes: [], pagesAt: 0 }
    if (above.includes(node)) return { routes: [] }
    if (node.type !== 'ObjectExpression' || above.length > MAX_DEPTH || ++this.count > MAX_RECORDS)
      return this.unfollowed(item, position, site)
    this.followed.add(node)
    if (propertyOf(node, 'path')) return { routes: this.record(item, position) }
    const spreads = node.properties.flatMap((each) => (each.type === 'SpreadElement' ? at(item, each.argument) : []))
    if (!spreads.length) return this.unfollowed(item, position, site)
    // A copy of other records, with a new `meta` or the like.
    if (node.properties.some((each) => /^(?:name|alias)$/.test(keyOf(each) ?? ''))) this.addGap(item, '', true)
    const inner = { ...position, table: undefined, above: [...above, node] }
    return this.list(spreads[0], inner, site)
  }

  /**
   * Reads a list that cannot be evaluated, such as one from a store. A server cannot send components, so if records in
   * the source feed the list and no code gives components to data, it holds only those records.
   */
  private unfollowed(code: Code, position: Position, site: Code): Listed {
    const records = new Map<Node, Code>()
    let [isFed, isRewritten, hasPages] = [false, this.app.givesComponents, false]
    const visit = (each: Code): boolean => {
      const { node, module } = each
      const survey = this.app.surveyOf(module.file)
      isRewritten ||= !!survey?.givesComponents
      isRewritten ||= !!survey?.rewrites.some((rewrite) => rewrite.node === node && rewrite.key !== 'name')
      hasPages ||= !!survey?.requests.some((request) => typeof request === 'string' && this.app.isPages(request))
      if (!survey?.records.has(node)) return true
      if (!this.followed.has(node) && !position.above?.includes(node)) {
        records.set(node, each)
        isFed ||= survey.records.get(node)!
      }
      return false
    }
    visitOrigins(code, this.values.modules, { stores: this.app.stores, code: visit })
    const inRoutersFile = !code.imported && code.module === site.module ? code : site
    // Such as `addLocales(pages)`, which may make anything of them.
    if (!isFed || isRewritten || hasPages) this.addGap(inRoutersFile, '', true)
    const unplaced = [...records.values()].filter(({ node }) => !this.placed.has(node))
    return { routes: unplaced.flatMap((each) => this.record(each, { ...position, table: undefined })) }
  }

  /** Reads one record. It gives several routes if its path depends on a condition. */
  record(code: Code, position: Position): OwnRoute[] {
    const { values } = this
    const node = code.node as ObjectExpression
    this.placed.add(node)
    // An unknown spread may hold anything, but the fields that are written out are what the app means.
    const field = (key: string): Code[] =>
      values.property(code, key) ?? [propertyOf(node, key) ?? []].flat().map((each) => at(code, each))
    const texts = (codes: Code[]): Texts[] => codes.flatMap((each) => textsOf(each, values))
    const [paths, names] = [texts(field('path')), texts(field('name').filter((each) => !isUnset(each.node)))]
    const aliases = texts(field('alias').flatMap((each) => itemsOf(each, values)))
    const hasNames = names.length > 1 || names.some((each) => each.length > 1)
    const hasUnknownSpread = !values.property(code, '')
    for (const each of [...paths, ...aliases])
      if (each.length > 1) this.addGap(code, prefixOf(position.base, each[0]), hasNames || hasUnknownSpread)
    if (hasNames) this.addGap(code, undefined, true)
    else if (hasUnknownSpread && paths.every((each) => each.length < 2))
      this.addGap(code, prefixOf(position.base, paths[0]?.[0] ?? ''), !names.length)

    const data = (from: Node | undefined, keys: string[]): Record<string, unknown> =>
      Object.fromEntries(
        keys.flatMap((key) => {
          const literal = literalOf(propertyOf(from, key) ?? null)
          return literal ? [[key, literal.value]] : []
        }),
      )
    const shared = {
      source: placeOf(code),
      name: names.length === 1 && !hasNames ? names[0][0] : undefined,
      views: viewsOf(code, values),
      redirects: field('redirect').flatMap((each) => this.redirects(each)),
      plainRedirect: data(node, ['redirect']).redirect || undefined,
      matching: data(node, MATCHING),
      meta: data(propertyOf(node, 'meta'), ['layout', 'middleware']),
      isParent: field('children').length > 0,
      table: paths.length > 1 ? undefined : position.table,
    }
    // Router 3 drops a trailing slash before it asks whether a path is absolute, so a child's `/` is its parent's page.
    const isChild = position.base === undefined ? !!position.above?.length : position.base !== '/'
    const dropsSlash = isChild && this.app.router === 3 && !propertyOf(node, 'pathToRegexpOptions')
    return paths.map((written) => {
      const path = dropsSlash && written.join() === '/' ? [''] : written
      const isKnown = path.length < 2 && (position.base !== undefined || path[0].startsWith('/'))
      const base = isKnown ? joinPaths(position.base ?? '/', path[0]) : undefined
      const inner = { base, table: shared.table, above: [...(position.above ?? []), node] }
      const lists = field('children').map((each) => this.list(each, inner))
      const holdsPages = lists.some(({ pagesAt }) => pagesAt !== undefined)
      return { ...shared, paths: [path, ...aliases], children: lists.flatMap(({ routes }) => routes), holdsPages }
    })
  }

  private redirects(code: Code): Link[] {
    const { waryValues } = this
    const given = waryValues.of(code).flatMap((each) => waryValues.results(each, []) ?? each)
    return given.flatMap((each) =>
      branchesOf(each, waryValues).map((branch) => ({
        ...placeToMend(branch, code, placeOf(code)),
        target: withText(asRedirect(branch.target), () => sourceOf(each)),
      })),
    )
  }
}

const isUnset = (node: Node): boolean => !!literalOf(node) && !literalOf(node)!.value
