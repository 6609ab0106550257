// Replacements for `import()`, `require([…])`, `require.ensure` and `require.context`. Each returns what the bundler's
// own would.
import { failure, type ModuleId, type Require } from './bundle.js'
import { currentBundle, pageOf, type Page } from './waiting-pages.js'
import { failNavigation } from './reloads.js'
import { loadWithStyles } from './stylesheets.js'

/** The id of a page, or why a computed request has none. */
type Target = string | Error

interface Folder {
  moduleId: ModuleId
  prefix: string
  pages: Record<string, string>
}

export interface LazyCalls {
  load(target: Target): Promise<unknown>
  amd(targets: Target[], done?: (...modules: unknown[]) => void, fail?: (error: unknown) => void): Promise<void>
  ensure(ids: string[], run: () => unknown): Promise<unknown>
  loaded(id: string): unknown
  find(folder: string, request: unknown): Target
  context(folder: string): (key: string) => Promise<unknown>
}

const folders = new Map<string, Folder>()
/** What `require` gives or throws for the pages of a `require.ensure`. */
const ensured = new Map<string, () => unknown>()

const broken = new WeakMap<Page, unknown>()

export function addFolder(id: string, moduleId: ModuleId, prefix: string, pages: Folder['pages']): void {
  folders.set(id, { moduleId, prefix, pages })
}

const isEmpty = (component: unknown): boolean => typeof component !== 'function' && !Object.keys(component || {}).length

function targetIn({ pages }: Folder, key: string): Target {
  if (Object.prototype.hasOwnProperty.call(pages, key)) return pages[key]
  return Object.assign(new Error(`Cannot find module '${key}'`), { code: 'MODULE_NOT_FOUND' })
}

/**
 * Loads a page's module. One that has thrown is left half initialized, and a router would keep it for good, so a fixed
 * page arrives as a new `Page`.
 */
function run(page: Page): Promise<unknown> {
  if (broken.has(page)) return Promise.reject(broken.get(page))
  return page
    .load()
    .then((namespace) => {
      // One that does not parse may come as an empty module.
      if (page.isVueFile && isEmpty(namespace.default)) throw failure('it does not compile.')
      return namespace
    })
    .catch((error) => {
      if (currentBundle().instances[page.moduleId]) broken.set(page, error)
      throw error
    })
}

/**
 * Creates the replacements for one module. Loading a page with that module's own `require` makes it the page's parent
 * for hot updates.
 */
export function callsOf(require: Require): LazyCalls {
  function load(target: Target, isRaw = false): Promise<unknown> {
    if (typeof target !== 'string') return Promise.reject(target)
    return pageOf(target).then((page) => {
      const hasRun = (): boolean => !!currentBundle().instances[page.moduleId]
      return loadWithStyles(target, () => run(page)).then(
        (namespace) => {
          const exports = hasRun() ? require(page.moduleId) : namespace
          return isRaw ? exports : namespace
        },
        (error) => {
          // After a failed click, the next one gets the mended page. Anything else needs the mending update to climb.
          if (!failNavigation() && hasRun()) require(page.moduleId)
          throw error
        },
      )
    })
  }
  const loadRaw = (target: Target): Promise<unknown> => load(target, true)

  function prepare(id: string): Promise<unknown> {
    return loadRaw(id).then(
      (exports) => ensured.set(id, () => exports),
      (error) =>
        ensured.set(id, () => {
          throw error
        }),
    )
  }

  return {
    load,
    amd: (targets, done, fail) =>
      Promise.all(targets.map(loadRaw))
        .then((modules) => void done?.(...modules))
        .catch(fail),
    ensure: (ids, proceed) => Promise.all(ids.map(prepare)).then(proceed),
    loaded: (id) => ensured.get(id)!(),
    find: (id, request) => targetIn(folders.get(id)!, `.${String(request).slice(folders.get(id)!.prefix.length)}`),
    context(id) {
      const folder = folders.get(id)!
      const keys = (): string[] => Object.keys(folder.pages)
      return Object.assign((key: string) => loadRaw(targetIn(folder, key)), { keys, id: folder.moduleId })
    },
  }
}
