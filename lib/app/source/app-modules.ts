import path from 'node:path'
import { attempt } from '../../diagnostics/diagnostic'
import { cached } from '../../maps'
import { childPath, isInPackage } from '../../paths'
import { readText } from '../../scan/read-file'
import { isSource } from '../../scan/scan'
import type { FolderRequest } from '../../lazy/call-forms'
import { packageFolderOf, packageNameOf } from './packages'
import { SourceModule } from './source-module'

/** Asks the bundler's resolver, from a folder. */
export type Resolve = (request: string, from: string, kind: 'file' | 'folder') => string | undefined

/** No package has such a name, so it is an alias. */
const ALIAS_LIKE = /^(?:@|[~#$][\w-]*|~~|@@|src)\/|^[~#](?=\w+\/)/

/** The app's files, found by their requests and parsed when they are asked for. */
export class AppModules {
  private readonly kept = new Map<string, SourceModule | undefined>()
  private readonly texts = new Map<string, string | undefined>()
  private readonly resolved = new Map<string, string | undefined>()
  private readonly packages = new Map<string, string | undefined>()
  private readonly inFolders = new Map<string, string[]>()

  constructor(
    private readonly context: string,
    private readonly ask: Resolve,
    readonly files: Set<string>,
  ) {}

  /** Parses a file and caches it, so that its nodes can be compared by identity. */
  get(file: string): SourceModule | undefined {
    return cached(this.kept, file, () => this.peek(file))
  }

  /** Parses a file without caching it. The syntax trees of a large app would not all fit in memory. */
  peek(file: string): SourceModule | undefined {
    if (this.kept.has(file)) return this.kept.get(file)
    const text = this.textOf(file)
    return text === undefined ? undefined : new SourceModule(file, text)
  }

  textOf(file: string): string | undefined {
    return cached(this.texts, file, () => (isSource(file) ? attempt(() => readText(file)) : undefined))
  }

  /** The modules whose text matches. */
  withText(pattern: RegExp, files: Iterable<string> = this.files): SourceModule[] {
    return [...files].flatMap((file) => (pattern.test(this.textOf(file) ?? '') && this.get(file)) || [])
  }

  keep(module: SourceModule): void {
    this.kept.set(module.file, module)
    this.texts.set(module.file, module.text)
  }

  /** Resolves a request to one of the app's own files or folders. */
  resolve(given: string, importer: string, kind: 'file' | 'folder' = 'file'): string | undefined {
    const [request, from] = [given.replace(/^.*!|\?.*$/g, ''), path.posix.dirname(importer)]
    const found = request && cached(this.resolved, `${kind} ${from} ${request}`, () => this.ask(request, from, kind))
    return found && !isInPackage(this.context, found) ? found : undefined
  }

  /** Whether an unresolved request could still mean a file of the app, as it is no asset or installed package. */
  isLost(request: string): boolean {
    if (/\.(?!vue$|[cm]?[jt]sx?$)\w+(?:\?.*)?$|^\w+:/.test(request)) return false
    if (request.startsWith('.') || ALIAS_LIKE.test(request)) return true
    const name = packageNameOf(request)
    return name !== request && !cached(this.packages, name, () => packageFolderOf(name, this.context))
  }

  filesFor(request: string | FolderRequest, importer: string): string[] {
    if (typeof request === 'string') return [this.resolve(request, importer) ?? []].flat()
    const { folder, recursive, test } = request
    const base = this.resolve(folder, importer, 'folder')
    if (!base) return []
    const [id, start] = [`${base} ${recursive} ${test}`, childPath(base, '')]
    // A bundler offers each file with and without its extension, and an index under its folder's name.
    const isTaken = (rest: string): boolean =>
      (recursive || !rest.includes('/')) &&
      [rest, rest.replace(/\.\w+$/, ''), rest.replace(/\/index\.\w+$/, '')].some((key) => test.test(`./${key}`))
    const isListed = (file: string): boolean => file.startsWith(start) && isTaken(file.slice(start.length))
    return cached(this.inFolders, id, () => [...this.files].filter(isListed))
  }
}
