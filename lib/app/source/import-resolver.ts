// Resolves a request to one of the app's own files. It never looks into packages.
import path from 'node:path'
import { attempt } from '../../diagnostics/diagnostic'
import { absolutePath, childPath, isInPackage } from '../../paths'
import { statOf } from '../../scan/listing'

/** What the bundler's config says about requests. */
export interface Resolving {
  /** A name that ends in `$` stands only for itself. */
  aliases: [name: string, targets: string[]][]
  extensions: string[]
  /** The folders, other than `node_modules`, where a bare request is looked for. */
  folders: string[]
}

const EXTENSIONS = ['.js', '.ts', '.vue', '.jsx', '.tsx', '.mjs', '.cjs', '.mts', '.cts']
/** No package has such a name, so it is an alias, though perhaps one from a resolver's plugin. */
const ALIAS_LIKE = /^(?:@|[~#$][\w-]*|~~|@@|src)\/|^[~#](?=\w+\/)/

export class ImportResolver {
  private readonly extensions: string[]
  private readonly known = new Map<string, string | undefined>()
  private readonly packages = new Map<string, boolean>()

  constructor(
    private readonly context: string,
    private readonly resolving: Resolving,
    private readonly files: Set<string>,
  ) {
    this.extensions = ['', ...new Set([...resolving.extensions, ...EXTENSIONS])]
  }

  /** The paths that a request may stand for, before any extension. */
  pathsFor(given: string, importer: string): string[] {
    const request = given.replace(/^.*!|\?.*$/g, '')
    if (/^\.\.?(?:\/|$)/.test(request) || path.isAbsolute(request))
      return [absolutePath(path.dirname(importer), request)]
    for (const [alias, targets] of this.resolving.aliases) {
      const name = alias.replace(/\$$/, '')
      if (request !== name && (name !== alias || !request.startsWith(childPath(name, '')))) continue
      const own = targets.filter((target) => path.isAbsolute(target) || target.startsWith('.'))
      return own.map((target) => absolutePath(this.context, `${target}/${request.slice(name.length)}`))
    }
    const folders = [...this.resolving.folders, ...(ALIAS_LIKE.test(request) ? ['src', '.'] : [])]
    return folders.flatMap((folder) =>
      [request, request.replace(ALIAS_LIKE, '')].map((rest) => absolutePath(this.context, `${folder}/${rest}`)),
    )
  }

  resolve(request: string, importer: string): string | undefined {
    for (const base of this.pathsFor(request, importer)) {
      if (!this.known.has(base)) this.known.set(base, isInPackage(this.context, base) ? undefined : this.fileAt(base))
      if (this.known.get(base)) return this.known.get(base)
    }
    return undefined
  }

  /**
   * Whether an unresolved request could still mean a file of the app, because it is not an asset or an installed
   * package.
   */
  isLost(request: string): boolean {
    if (/\.(?!vue$|[cm]?[jt]sx?$)\w+(?:\?.*)?$|^\w+:/.test(request)) return false
    if (request.startsWith('.') || ALIAS_LIKE.test(request)) return true
    const name = /^(?:@[^/]+\/)?[^/]*/.exec(request)![0]
    if (!this.packages.has(name)) this.packages.set(name, this.isInstalled(name))
    return !this.packages.get(name) && name !== request
  }

  private isInstalled(name: string): boolean {
    for (let folder = this.context; ; folder = path.dirname(folder)) {
      if (attempt(() => statOf(path.join(folder, 'node_modules', name)))) return true
      if (folder === path.dirname(folder)) return false
    }
  }

  private fileAt(base: string): string | undefined {
    if (this.files.has(base)) return base
    // TypeScript has its files imported under the names that they will get.
    const candidates = [base, `${base}/index`].flatMap((stem) => this.extensions.map((extension) => stem + extension))
    candidates.push(base.replace(/js(x?)$/, 'ts$1'))
    return (
      candidates.find((file) => this.files.has(file)) ??
      candidates.find((file) => attempt(() => statOf(file))?.isFile())
    )
  }
}
