import { needsSpareChunk } from '../../host/chunks'
import { updateCallbackOf } from '../../host/hot-updates'
import { shortNamesOf } from '../../host/resolving'
import type { Compiler } from '../../host/bundler-types'
import { uniqueName } from '../../lib/codegen/chunk-names'
import { LAZY_REQUESTS, writeFolderModule, writeListModule, writePageModule } from '../../lib/codegen/write-lazy-pages'
import { folderKeys } from '../../lib/lazy/folder-keys'
import { sessionOf } from '../../watch/session'
import type { ServedModule, Writing } from '../served-modules'
import { runtimeRequest } from '../virtual-modules'
import type { PageList } from './page-list'
import { pageAt, type DeferredFolder } from './page-requests'
import type { Visits } from './visits'

/** The modules that `lazyCompilation` serves, by their names. `folders` holds those behind computed requests. */
export function lazyModules(
  compiler: Compiler,
  list: PageList,
  visits: Visits,
  folders: Map<string, DeferredFolder>,
): Map<string, ServedModule> {
  const runtime = runtimeRequest('lazy')

  function writeList({ loader }: Writing): string {
    return writeListModule({
      visited: visits.takeForBuild(sessionOf(compiler).trackByHand(loader)),
      runtimeRequest: runtime,
      app: visits.app,
      updateCallback: updateCallbackOf(compiler),
      needsSpareChunk: needsSpareChunk(compiler),
    })
  }

  function writePage({ loader, variant: id }: Writing): string {
    // A later process may know the page by another request.
    sessionOf(compiler).trackByHand(loader)
    const page = list.visited.get(id) ?? list.find(id)
    if (!page) return ''
    // Each page has a chunk of its own, whatever name the app gives: webpack 4 cannot add to one that a tab has loaded.
    const chunkName = uniqueName(list.fromContext(page.file), id)
    list.chunkNames.set(id, chunkName)
    return writePageModule(id, page, chunkName, runtime)
  }

  function writeFolder({ job, variant: id }: Writing): string {
    const { path, request } = folders.get(id)!
    const files = folderKeys(path, request, shortNamesOf(compiler), job.disk)
    const add = list.startListing(id)
    const ids = new Map([...new Set(files.values())].map((file) => [file, add(pageAt(file))]))
    const keys = new Map([...files].map(([key, file]) => [key, ids.get(file)!]))
    const excluded = [...ids].flatMap(([file, page]) => (list.isExcluded(file) ? page : []))
    return writeFolderModule(id, { prefix: request.folder, keys, excluded }, runtime)
  }

  const modules: Record<keyof typeof LAZY_REQUESTS, Omit<ServedModule, 'requests'>> = {
    list: { write: writeList },
    page: { write: writePage, variantFolder: (id) => (list.visited.get(id) ?? list.find(id))?.directory },
    folder: { write: writeFolder, variantFolder: () => undefined },
    spare: { write: () => 'exports.isSpare = true;\n' },
  }
  return new Map(
    Object.entries(modules).map(([name, module]) => [
      `lazy-${name}`,
      { ...module, requests: [LAZY_REQUESTS[name as keyof typeof modules]], isPlain: true },
    ]),
  )
}
