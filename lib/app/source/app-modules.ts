import type { Node } from '@babel/types'
import { attempt } from '../../diagnostics/diagnostic'
import { childPath } from '../../paths'
import { readText } from '../../scan/read-file'
import { isSource } from '../../scan/scan'
import { fixedTextsOf, folderRequestOf, requireMethodOf, type FolderRequest } from '../../lazy/call-forms'
import { isCall } from '../../syntax/nodes'
import { ImportResolver, type Resolving } from './import-resolver'
import { SourceModule } from './source-module'

/** What a node asks the bundler for, eagerly or not. */
export function requestsOf(node: Node): (string | FolderRequest)[] {
  if (/^(?:Import|ExportAll|ExportNamed)Declaration$/.test(node.type)) {
    const { source, importKind } = node as { source?: { value: string }; importKind?: string }
    return source && importKind !== 'type' ? [source.value] : []
  }
  const method = requireMethodOf(node)
  if (node.type !== 'ImportExpression' && !(isCall(node) && (method === '' || method === 'context'))) return []
  const first = node.type === 'ImportExpression' ? node.source : node.arguments[0]
  const alternatives = (each: Node | null | undefined): Node[] => {
    if (each?.type === 'ConditionalExpression') return [each.consequent, each.alternate].flatMap(alternatives)
    return each?.type === 'ArrayExpression' ? each.elements.flatMap(alternatives) : each ? [each] : []
  }
  return alternatives(first).map((each) => {
    const [start, ...rest] = fixedTextsOf(each)
    if (!rest.length && method !== 'context') return start
    const folder = rest.length ? start.slice(0, Math.max(start.lastIndexOf('/'), 0)) : start
    return folderRequestOf(method === 'context' ? node : each) ?? { folder, recursive: true, test: /(?:)/ }
  })
}

/** The app's files, parsed when they are asked for. */
export class AppModules {
  readonly resolver: ImportResolver
  private readonly kept = new Map<string, SourceModule | undefined>()
  private readonly inFolders = new Map<string, string[]>()

  constructor(
    context: string,
    resolving: Resolving,
    readonly files: Set<string>,
  ) {
    this.resolver = new ImportResolver(context, resolving, files)
  }

  /** Gives the same module each time, so that its nodes can be compared. */
  get(file: string): SourceModule | undefined {
    if (!this.kept.has(file)) this.kept.set(file, this.peek(file))
    return this.kept.get(file)
  }

  /** For one look at each file: the trees of a large app would not fit in memory together. */
  peek(file: string): SourceModule | undefined {
    if (this.kept.has(file)) return this.kept.get(file)
    const text = isSource(file) ? attempt(() => readText(file))?.text : undefined
    return text === undefined ? undefined : new SourceModule(file, text)
  }

  keep(module: SourceModule): void {
    this.kept.set(module.file, module)
  }

  filesFor(request: string | FolderRequest, importer: string): string[] {
    if (typeof request === 'string') return [this.resolver.resolve(request, importer) ?? []].flat()
    const { folder, recursive, test } = request
    return this.resolver.pathsFor(folder, importer).flatMap((base) => {
      const id = `${base} ${recursive} ${test}`
      const start = childPath(base, '')
      // A bundler offers each file with and without its extension, and an index under its folder's name.
      const isTaken = (rest: string): boolean =>
        (recursive || !rest.includes('/')) &&
        [rest, rest.replace(/\.\w+$/, ''), rest.replace(/\/index\.\w+$/, '')].some((key) => test.test(`./${key}`))
      if (!this.inFolders.has(id))
        this.inFolders.set(
          id,
          [...this.files].filter((file) => file.startsWith(start) && isTaken(file.slice(start.length))),
        )
      return this.inFolders.get(id)!
    })
  }
}
