// Which of a file's lazy requests load pages.
import path from 'node:path'
import { RequestResolver, shortNamesOf } from '../../host/resolving'
import type { Compiler } from '../../host/bundler-types'
import type { DeferredPage } from '../../lib/codegen/pieces'
import { attempt } from '../../lib/diagnostics/diagnostic'
import type { LazyFile } from '../../lib/lazy/rewrite-calls'
import { folderKeys } from '../../lib/lazy/folder-keys'
import { absolutePath } from '../../lib/paths'
import { plainDisk } from '../../lib/scan/disk'
import { SCRIPT } from '../../lib/scan/scan'
import type { FolderRequest, LazyCall, LazyRequest } from '../../lib/lazy/call-forms'
import { isFile, type PageList } from './page-list'

export interface DeferredFolder {
  /** The path that the request's folder resolves to. */
  path: string
  request: FolderRequest
}

export type Deferred = DeferredPage | DeferredFolder

const VUE_FILE = /\.vue$/

/**
 * Resolves a file's lazy requests to pages. Anything else, or anything that does not resolve, is left for the bundler
 * to build or report.
 */
export async function findPages(
  compiler: Compiler,
  list: PageList,
  lazyFile: LazyFile,
  importer: string,
): Promise<Map<LazyRequest, Deferred>> {
  const resolver = new RequestResolver(compiler, importer)
  const { directory } = resolver
  const isPage = (file: string, call: LazyCall): boolean =>
    VUE_FILE.test(file) || (SCRIPT.test(file) && lazyFile.isForRoute(call))

  async function pageOf(request: string, call: LazyCall): Promise<Deferred | undefined> {
    // The host resolves the request itself at the visit. Here a whole path needs no resolver, which is slow for a large table.
    const whole = /^\.\.?\//.test(request) && absolutePath(directory, request)
    const file = whole && isFile(whole) ? whole : await resolver.file(request)
    const [found] = file?.split('?') ?? []
    if (!file || !isPage(found, call) || (file !== whole && !isFile(found)) || list.isExcluded(file)) return undefined
    return { file, directory, request }
  }

  async function folderOf(request: FolderRequest, call: LazyCall): Promise<Deferred | undefined> {
    const found = await resolver.folder(request.folder)
    const folder = found && absolutePath(found, '.')
    const keys = folder && attempt(() => folderKeys(folder, request, shortNamesOf(compiler), plainDisk))
    return keys && [...keys.values()].some((file) => isPage(file, call)) ? { path: folder, request } : undefined
  }

  async function pagesOf(call: LazyCall): Promise<(readonly [LazyRequest, Deferred])[]> {
    const found = await Promise.all(
      call.requests.map(({ target }) => (typeof target === 'string' ? pageOf(target, call) : folderOf(target, call))),
    )
    const pages = call.requests.flatMap((request, index) => (found[index] ? [[request, found[index]] as const] : []))
    // Only the requests of a `require.ensure` are calls of their own.
    return pages.length === found.length || call.form === 'ensure' ? pages : []
  }

  return new Map((await Promise.all(lazyFile.calls.map(pagesOf))).flat())
}

/** Describes a page that a folder scan has found. */
export function pageAt(file: string): DeferredPage {
  return { file, directory: path.posix.dirname(file), request: `./${path.posix.basename(file)}` }
}
