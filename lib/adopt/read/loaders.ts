// The sandbox's `import`, `import()`, `require` and `require.context`.
import { createRequire } from 'node:module'
import type { AppModules } from '../../app/source/app-modules'
import { reasons } from '../../diagnostics/reasons-to-stay'
import { childPath, relativePath } from '../../paths'
import { listFolder } from '../../scan/listing'
import { Unreadable, type ListType, type Origin, type Trace } from './site'
import type { StandIns } from './stand-ins'

/** Packages that loops make names with. The app's own copy runs. */
const HELPERS = /^(?:lodash(?:[./]\w+(?:\.js)?)?|path)$/
const MAGIC_COMMENT = /webpack(?:ChunkName\s*:\s*(['"`])([^'"`]*)\1|(Prefetch\s*:\s*true)|[A-Z]\w+\s*:\s*[^,\s*]*)/g

type LazyOrigin = Origin & { isDefined?: boolean }

function keysBelow(folder: string, recursive: boolean, prefix = './'): string[] {
  return listFolder(folder, true).flatMap(({ name, isFolder }) => {
    if (!isFolder) return prefix + name
    return recursive ? keysBelow(childPath(folder, name), true, `${prefix}${name}/`) : []
  })
}

export class Loaders {
  /** The promises that `import()` has given, and the results of `defineAsyncComponent`. */
  private readonly lazy = new Map<unknown, LazyOrigin>()

  constructor(
    private readonly modules: AppModules,
    private readonly standIns: StandIns,
    private readonly trace: Trace,
    private readonly vue: number,
  ) {}

  /** Where a registered value comes from. A function that loads a component is called for that. */
  originOf(value: unknown, type: ListType): Origin {
    const eager = this.standIns.origins.get(value)
    if (eager || type !== 'component') return eager ?? {}
    const { isDefined, ...origin } = (this.vue > 2 ? this.lazy.get(value) : this.loadedBy(value)) ?? {}
    return isDefined || this.vue === 2 ? origin : {}
  }

  /** What an `import` statement gives. With no `name`, that is the whole module. */
  imported(request: string, importer: string, name?: string): unknown {
    if (request === 'vue' && name === 'markRaw') return (value: unknown) => value
    if (request === 'vue' && name === 'defineAsyncComponent' && this.vue > 2)
      return (load: unknown) => this.remember({}, { ...this.loadedBy(load), isDefined: true })
    this.standIns.importers.add(importer)
    const file = this.modules.resolve(request, importer)
    const helper = request.replace(/^lodash-es\b/, 'lodash')
    if (!file && HELPERS.test(helper)) {
      const loaded = createRequire(importer)(helper) as Record<string, unknown>
      const exports = (loaded.posix ?? loaded) as typeof loaded
      return name === undefined || name === 'default' ? exports : exports[name]
    }
    if (!file && !this.modules.isLost(request)) return this.standIns.ofPackage(request)
    const module = file && !/[!?]/.test(request) && this.modules.get(file)
    if (!module || module.faults.length) throw new Unreadable(reasons.unusualRequest(request))
    return name === undefined ? this.standIns.ofModule(module) : this.standIns.ofExport(module, name)
  }

  importLazily(request: string, importer: string, comments = ''): unknown {
    const hints: Origin = { lazy: true }
    for (const [comment, , chunkName, prefetch] of comments.matchAll(MAGIC_COMMENT)) {
      if (!chunkName && !prefetch) throw new Unreadable(reasons.magicComment(comment))
      Object.assign(hints, prefetch ? { prefetch: true } : { chunkName })
    }
    const promiseOf = (value: unknown): unknown => {
      const { file, request, exported } = this.standIns.origins.get(value) ?? {}
      const then = (step: (value: unknown) => unknown): unknown => promiseOf(step(value))
      // Vue takes the default export of a module.
      return this.remember({ then }, { file, request, exported: exported === '*' ? undefined : exported, ...hints })
    }
    return promiseOf(this.imported(request, importer))
  }

  requireIn(importer: string): unknown {
    const load = (request: string | string[], callback?: unknown): unknown => {
      if (typeof request === 'string') return this.imported(request, importer)
      // `resolve => require(['./Card'], resolve)`, where `loadedBy` passes that function.
      return request.length === 1 && callback === this.lazy ? this.importLazily(request[0], importer) : undefined
    }
    return Object.assign(load, { context: this.contextIn.bind(this, importer) })
  }

  private contextIn(importer: string, request: string, recursive = true, test = /^\.\/.*$/, mode = 'sync'): unknown {
    const folder = this.modules.resolve(request, importer, 'folder')
    const all = folder === undefined ? [] : keysBelow(folder, recursive)
    const keys = all.filter((key) => key.search(test) >= 0).sort()
    // The bundler offers each file without its extension too.
    const hasTwins = keys.some((key) => key.replace(/\.\w+$/, '').search(test) >= 0)
    if (folder === undefined || hasTwins || /[!?]/.test(request) || !/^(?:sync|lazy)$/.test(mode))
      throw new Unreadable(reasons.unusualRequest(`the files in ${request}`))
    this.trace.context = { folder, recursive, test }
    const load = (key: string): unknown => {
      const file = `./${relativePath(`${importer}/..`, childPath(folder, key))}`
      return mode === 'lazy' ? this.importLazily(file, importer) : this.imported(file, importer)
    }
    return Object.assign(load, { keys: () => [...keys] })
  }

  private loadedBy(load: unknown): LazyOrigin | undefined {
    return typeof load === 'function' && !this.standIns.origins.has(load) ? this.lazy.get(load(this.lazy)) : undefined
  }

  private remember(value: object, origin: LazyOrigin): unknown {
    this.lazy.set(value, origin)
    return value
  }
}
