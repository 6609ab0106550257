// Resolves a request to one of the app's own files or folders.
import path from 'node:path'
import { attempt } from '../../diagnostics/diagnostic'
import { childPath, isInPackage } from '../../paths'
import { realPathOf } from '../../scan/listing'

/** Asks the bundler's resolver, from a folder. */
export type Resolve = (request: string, from: string, kind: 'file' | 'folder') => string | undefined

/** No package has such a name, so it is an alias. */
const ALIAS_LIKE = /^(?:@|[~#$][\w-]*|~~|@@|src)\/|^[~#](?=\w+\/)/

export const packageNameOf = (request: string): string => /^(?:@[^/]+\/)?[^/?]*/.exec(request.replace(/^.*!/, ''))![0]

/** The real folder of an installed package. */
export function packageFolderOf(name: string, from: string): string | undefined {
  const home = attempt(() => realPathOf(childPath(from, `node_modules/${name}`)))
  return home ?? (from === path.posix.dirname(from) ? undefined : packageFolderOf(name, path.posix.dirname(from)))
}

export class ImportResolver {
  private readonly known = new Map<string, string | undefined>()

  constructor(
    private readonly context: string,
    private readonly ask: Resolve,
  ) {}

  resolve(given: string, importer: string, kind: 'file' | 'folder' = 'file'): string | undefined {
    const [request, from] = [given.replace(/^.*!|\?.*$/g, ''), path.posix.dirname(importer)]
    const key = `${kind} ${from} ${request}`
    if (!this.known.has(key)) this.known.set(key, request ? this.ask(request, from, kind) : undefined)
    const found = this.known.get(key)
    return found && !isInPackage(this.context, found) ? found : undefined
  }

  /** Whether an unresolved request could still mean a file of the app, as it is no asset or installed package. */
  isLost(request: string): boolean {
    if (/\.(?!vue$|[cm]?[jt]sx?$)\w+(?:\?.*)?$|^\w+:/.test(request)) return false
    if (request.startsWith('.') || ALIAS_LIKE.test(request)) return true
    const name = packageNameOf(request)
    return name !== request && !packageFolderOf(name, this.context)
  }
}
