import { problems } from '../diagnostics/catalogue'
import { Diagnostic } from '../diagnostics/diagnostic'
import type { Import } from '../importable/import-modes'
import type { ChunkNameOption } from '../options/public-options'
import type { Versions } from '../options/versions'
import { requestPath } from '../paths'
import type { Folder, SourceFile } from '../scan/scan'
import { chunkNameOf } from './chunk-names'
import type { Bundling, RuntimeModule } from './pieces'
import { writeDeferredPage } from './write-lazy-pages'
import { quote } from './literal'

/** A `displayName` is one of the signs by which a router knows a component from a function that loads one. */
const AS_COMPONENT =
  '(component) => { if (typeof component === "function" && !("displayName" in component)) component.displayName = component.name; return component; }'

/** The component answers to `default` too, for an app that calls the function itself and expects the module. */
const DEFAULT_OF =
  '(module) => { const component = module.default || module; return "default" in component ? component : Object.defineProperty(component, "default", { value: component }); }'

const EXPORTED = '(exports) => exports && exports.__esModule ? exports.default : exports'

export interface ScopeOptions {
  /** The folder of the module that the code goes into. */
  directory: string
  prefix: string
  /** That module's own text, whose names must be left alone. */
  source?: string
  commonJs?: boolean
  /** Set where the user's files load with `require` at the marker: into constants, or in each expression of a list. */
  requires?: 'declared' | 'inline'
  /** For code that no Babel will see. */
  es5?: boolean
  bundling: Bundling
}

/** The top level of the module that generated code goes into: it hands out names, and collects imports and helpers. */
export class Scope {
  /** The statements for the top level. */
  readonly header: string[] = []
  private readonly options: ScopeOptions
  private readonly prefix: string
  private readonly names = new Map<string, string>()
  private count = 0
  private readonly folderRequests = new Map<Folder, string>()

  constructor(options: ScopeOptions) {
    let { prefix } = options
    const isTaken = (): boolean =>
      (options.source ?? '')
        .split(prefix)
        .slice(1)
        .some((rest) => /^(?:\d|_[a-z])/.test(rest))
    while (isTaken()) prefix += '_'
    this.prefix = prefix
    this.options = options
  }

  get bundling(): Bundling {
    return this.options.bundling
  }

  /** Declares something once, however often it is asked for. A helper has a `word` for its name, and the rest numbers. */
  private declare(key: string, statement: (name: string) => string, word?: string): string {
    let name = this.names.get(key)
    if (!name) {
      this.names.set(key, (name = word ? `${this.prefix}_${word}` : `${this.prefix}${this.count++}`))
      this.header.push(statement(name))
    }
    return name
  }

  constant(code: string, word?: string): string {
    return this.declare(code, (name) => `${this.options.es5 ? 'var' : 'const'} ${name} = ${code};`, word)
  }

  /** Imports a function of Vue's or of ours, under its own name. */
  importHelper(request: string, exported: string): string {
    if (this.options.commonJs) return this.constant(`require(${quote(request)}).${exported}`, exported)
    return this.importNamed(request, exported, exported)
  }

  private importNamed(request: string, exported: string, word?: string): string {
    const statement = (name: string): string => `import { ${exported} as ${name} } from ${quote(request)};`
    return this.declare(`${exported} ${request}`, statement, word)
  }

  /**
   * Imports an export and returns an expression that reads it on each use, since two components may import each other.
   */
  importLive(request: string, exported: string, isInline = false): string {
    if (this.options.commonJs || this.options.requires) {
      const call = `require(${quote(request)})`
      const module = isInline ? call : this.constant(call)
      if (exported === '*') return module
      return exported === 'default'
        ? `(${module}.__esModule ? ${module}["default"] : ${module})`
        : `${module}[${quote(exported)}]`
    }
    if (exported === 'default') return this.importDefault(request)
    if (/^[A-Za-z_$][\w$]*$/.test(exported)) return this.importNamed(request, exported)
    const all = this.declare(`* ${request}`, (name) => `import * as ${name} from ${quote(request)};`)
    return exported === '*' ? all : `${all}[${quote(exported)}]`
  }

  importForEffect(request: string): void {
    this.declare(`effect ${request}`, () =>
      this.options.commonJs ? `require(${quote(request)});` : `import ${quote(request)};`,
    )
  }

  importRuntime(module: RuntimeModule, exported: string): string {
    return this.importHelper(this.options.bundling.runtimeRequest(module), exported)
  }

  /** Defines a global `definePage` that does nothing, if the build leaves the calls in these files. */
  answerDefinePage(files: string[], hasOthers = false): void {
    const { removesDefinePage, runtimeRequest } = this.options.bundling
    if (hasOthers || !files.every((file) => removesDefinePage?.(file)))
      this.importForEffect(runtimeRequest('define-page'))
  }

  /** A package is imported as the user's file does it, since `require` may find another copy of it. */
  importDefault(request: string, isPackage = false): string {
    const { commonJs, requires } = this.options
    if (!commonJs && (isPackage || !requires))
      return this.declare(request, (name) => `import ${name} from ${quote(request)};`)
    const value = `${this.constant(EXPORTED, 'exported')}(require(${quote(request)}))`
    return requires === 'inline' && !isPackage ? value : this.constant(value)
  }

  importLazily(request: string, chunkName?: string, prefetch = false): string {
    const hints = [chunkName && `webpackChunkName: "${chunkName}"`, prefetch && 'webpackPrefetch: true'].filter(Boolean)
    return `() => import(${hints.length ? `/* ${hints.join(', ')} */ ` : ''}${quote(request)})`
  }

  /** An expression for a file's export, or for a function that loads the file. */
  reference({ file, lazy, prefetch, exported, mayBeFunctional }: Import, chunkName: ChunkNameOption): string {
    const request = this.requestOfFile(file)
    if (lazy)
      return this.importLazily(request, chunkNameOf(file, chunkName, this.options.bundling.entryNames), prefetch)
    if (exported) {
      const value = this.importLive(request, exported, this.options.requires === 'inline')
      // Vuex's `hotUpdate` assigns to a module, which a namespace object refuses.
      return exported === '*' ? `Object.assign({}, ${value})` : value
    }
    const imported = this.importDefault(request)
    return mayBeFunctional ? `${this.constant(AS_COMPONENT, 'asComponent')}(${imported})` : imported
  }

  /** Like `reference`, for a page or a layout: under `lazyCompilation` it is not compiled until it is visited. */
  page(imported: Import, chunkName: ChunkNameOption): string {
    const { deferPage } = this.options.bundling
    if (!imported.lazy || !deferPage) return this.reference(imported, chunkName)
    // A path that cannot be imported is an error now, and not at the first visit.
    this.requestOfFile(imported.file)
    const id = deferPage(imported.file.path)
    return id ? writeDeferredPage(id) : this.reference(imported, chunkName)
  }

  /**
   * Adapts `code` to a route record's `component`. Nuxt 2 loads pages itself, and needs a loader that resolves to the
   * component.
   */
  forRecord(code: string, { isNuxt }: Versions): string {
    return isNuxt && code.startsWith('() =>')
      ? `() => (${code})().then(${this.constant(DEFAULT_OF, 'defaultOf')})`
      : code
  }

  requestOf(path: string): string {
    return checked(requestPath(this.options.directory, path), path)
  }

  /** Returns the request that imports a file. Throws if its path has a character that a request cannot hold. */
  requestOfFile({ folder, relative, path }: SourceFile): string {
    if (!this.folderRequests.has(folder))
      this.folderRequests.set(folder, requestPath(this.options.directory, folder.path))
    return checked(`${this.folderRequests.get(folder)}/${relative}`, path)
  }
}

/** webpack splits a request at `!` and `?`, and reads a backslash as a slash. A `#` trips only vue-loader's own requests. */
function checked(request: string, file: string): string {
  const [character] =
    /[!?]|#(?=[^/]*\.vue$)/.exec(request) ?? (request.startsWith('.') ? /\\/.exec(request) : null) ?? []
  if (character) throw new Diagnostic(problems.unusablePath(character), { file })
  return request
}
