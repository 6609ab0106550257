import { attempt } from '../../diagnostics/diagnostic'
import { childPath } from '../../paths'
import { readText } from '../../scan/read-file'
import { isSource } from '../../scan/scan'
import type { FolderRequest } from '../../lazy/call-forms'
import { ImportResolver, type Resolve } from './import-resolver'
import { SourceModule } from './source-module'

/** The app's files, parsed when they are asked for. */
export class AppModules {
  readonly resolver: ImportResolver
  private readonly kept = new Map<string, SourceModule | undefined>()
  private readonly texts = new Map<string, string | undefined>()
  private readonly inFolders = new Map<string, string[]>()

  constructor(
    context: string,
    resolve: Resolve,
    readonly files: Set<string>,
  ) {
    this.resolver = new ImportResolver(context, resolve)
  }

  /** Parses a file and caches it, so that its nodes can be compared by identity. */
  get(file: string): SourceModule | undefined {
    if (!this.kept.has(file)) this.kept.set(file, this.peek(file))
    return this.kept.get(file)
  }

  /** Parses a file without caching it. The syntax trees of a large app would not all fit in memory. */
  peek(file: string): SourceModule | undefined {
    if (this.kept.has(file)) return this.kept.get(file)
    const text = this.textOf(file)
    return text === undefined ? undefined : new SourceModule(file, text)
  }

  textOf(file: string): string | undefined {
    if (!this.texts.has(file)) this.texts.set(file, isSource(file) ? attempt(() => readText(file)) : undefined)
    return this.texts.get(file)
  }

  /** The modules whose text matches. */
  withText(pattern: RegExp, files: Iterable<string> = this.files): SourceModule[] {
    return [...files].flatMap((file) => (pattern.test(this.textOf(file) ?? '') && this.get(file)) || [])
  }

  keep(module: SourceModule): void {
    this.kept.set(module.file, module)
    this.texts.set(module.file, module.text)
  }

  filesFor(request: string | FolderRequest, importer: string): string[] {
    if (typeof request === 'string') return [this.resolver.resolve(request, importer) ?? []].flat()
    const { folder, recursive, test } = request
    const base = this.resolver.resolve(folder, importer, 'folder')
    if (!base) return []
    const [id, start] = [`${base} ${recursive} ${test}`, childPath(base, '')]
    // A bundler offers each file with and without its extension, and an index under its folder's name.
    const isTaken = (rest: string): boolean =>
      (recursive || !rest.includes('/')) &&
      [rest, rest.replace(/\.\w+$/, ''), rest.replace(/\/index\.\w+$/, '')].some((key) => test.test(`./${key}`))
    const isListed = (file: string): boolean => file.startsWith(start) && isTaken(file.slice(start.length))
    if (!this.inFolders.has(id)) this.inFolders.set(id, [...this.files].filter(isListed))
    return this.inFolders.get(id)!
  }
}
