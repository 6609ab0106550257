// Tells the open tabs when a page's extracted stylesheets have moved between files. runtime/lazy/stylesheets.ts acts on it.
import { isDeepStrictEqual } from 'node:util'
import type { StyleNote } from '../runtime/lazy/stylesheets'
import { hostOf } from './identify'
import type { Chunk, Compiler } from './bundler-types'

export const stylesheetsOf = ({ files }: Pick<Chunk, 'files'>): string[] =>
  [...files].filter((file) => /\.css(?:\?|$)/.test(file))

export interface ChunkedCompilation {
  namedChunkGroups: ReadonlyMap<string, { chunks: Iterable<Chunk> }>
  entrypoints: ReadonlyMap<string, { chunks: Iterable<Chunk> }>
  assets: Record<string, unknown>
}

interface Sheet {
  file: string
  chunk: Chunk['id']
  /** The content hash of a chunk that has been split off. */
  hash?: string
}

/** Sets the name of an entry apart from the ids of pages. */
const ENTRY = 'entry '

const isSameFile = (a: Sheet, b: Sheet): boolean => a.file.split('?')[0] === b.file.split('?')[0]

/** Follows which stylesheet files each entry and each visited page needs, from one emitted build to the next. */
export class PageStyles {
  private emitted = new Map<string, Sheet[]>()
  private latest = this.emitted

  /** `chunkNames` holds the names of the visited pages' chunks, by the pages' ids. */
  constructor(
    private readonly compiler: Compiler,
    private readonly chunkNames: ReadonlyMap<string, string>,
  ) {}

  /** Call it once for each build, while assets can still be added. Returns nothing if no tab has anything to do. */
  changesIn(compilation: ChunkedCompilation): StyleNote | undefined {
    const before = (page: string): Sheet[] => this.emitted.get(page) ?? []
    const latest = (this.latest = new Map<string, Sheet[]>())
    const groups = compilation.namedChunkGroups
    // Rspack throws if it is asked for a name that it lacks.
    const names = new Set(this.chunkNames.size ? groups.keys() : [])
    for (const [page, name] of this.chunkNames) {
      const sheetsOf = (chunk: Chunk): Sheet[] => this.sheetsOf(chunk, name, before(page), compilation)
      const chunks = names.has(name) && [...groups.get(name)!.chunks].filter((chunk) => !chunk.canBeInitial())
      if (chunks) latest.set(page, chunks.flatMap(sheetsOf))
    }
    for (const [name, { chunks }] of compilation.entrypoints) {
      const sheetsOf = (chunk: Chunk): Sheet[] => this.sheetsOf(chunk, name, before(ENTRY + name), compilation)
      latest.set(ENTRY + name, [...chunks].flatMap(sheetsOf))
    }
    const changed = [...latest].filter(([page, now]) => !isDeepStrictEqual(before(page), now))
    if (!changed.length) return undefined
    const chunkIds = new Set([...latest.values()].flat().map(({ chunk }) => chunk))
    const filesOf = (sheets: Sheet[]): string[] => [...new Set(sheets.map(({ file }) => file))]
    // Most bundlers send no hot update for a chunk with no script. webpack 4 has none for a page whose sheets have moved either.
    const isOutdated = (page: string, sheet: Sheet): boolean =>
      before(page).some((old) => isSameFile(old, sheet) && (sheet.hash ? old.hash !== sheet.hash : this.isOld))
    return {
      changes: changed.map(([page, now]) => ({
        page,
        isEntry: page.startsWith(ENTRY),
        before: filesOf(before(page)),
        now: filesOf(now),
      })),
      gone: filesOf(changed.flatMap(([page]) => before(page)).filter(({ chunk }) => !chunkIds.has(chunk))),
      outdated: filesOf(changed.flatMap(([page, now]) => now.filter((sheet) => isOutdated(page, sheet)))),
    }
  }

  markEmitted(): void {
    this.emitted = this.latest
  }

  private get isOld(): boolean {
    return hostOf(this.compiler) === 'webpack 4'
  }

  private sheetsOf(chunk: Chunk, ownName: string, before: Sheet[], { assets }: ChunkedCompilation): Sheet[] {
    const hash = chunk.name === ownName ? undefined : JSON.stringify(chunk.contentHash)
    const sheets = stylesheetsOf(chunk).map((file) => ({ file, chunk: chunk.id, hash }))
    // A tab's runtime still asks for the file that the chunk had, if that has lost its last stylesheet or has a new hash in its name.
    const emptied = before.filter((old) => old.chunk === chunk.id && !sheets.some((sheet) => isSameFile(old, sheet)))
    for (const { file } of emptied)
      assets[file] = this.isOld
        ? { source: () => '', size: () => 0 }
        : new this.compiler.webpack!.sources.ConcatSource('')
    return sheets.length ? sheets : emptied
  }
}
