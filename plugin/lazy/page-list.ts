import { shortHash } from '../../lib/codegen/chunk-names'
import type { DeferredPage } from '../../lib/codegen/pieces'
import { attempt } from '../../lib/diagnostics/diagnostic'
import type { LazyCompilationOptions } from '../../lib/options/public-options'
import { relativePath } from '../../lib/paths'
import { globMatcher } from '../../lib/scan/globs'
import { statOf } from '../../lib/scan/listing'

/** The pages of one run of a loader, by their ids. */
export interface Listing {
  pages: Map<string, DeferredPage>
  /** Set where the pages are not scanned, but named by requests. It makes the module that holds those due. */
  outdate?(): void
}

export const pathOf = ({ file }: DeferredPage): string => file.split('?')[0]

export const isFile = (file: string): boolean => !!attempt(() => statOf(file))?.isFile()

/**
 * Returns a page's id. It depends on the text alone, so a tab still asks for the right page after the server restarts.
 */
export const idFor = (text: string): string => shortHash(text) + shortHash(text, 1)

/** Tracks the pages that one compiler has deferred, and which of them have been visited. */
export class PageList {
  readonly visited = new Map<string, DeferredPage>()
  /** The name of each page's chunk, by the page's id, once it has been built. */
  readonly chunkNames = new Map<string, string>()
  /** The app's files that may load views with a computed `require`. */
  readonly withComputedRequire = new Set<string>()
  hasExcluded = false
  private readonly listings = new Map<string, Listing>()
  private readonly matchesExclude: (file: string) => boolean

  constructor(
    private readonly context: string,
    { exclude = [] }: LazyCompilationOptions,
  ) {
    this.matchesExclude = globMatcher([exclude].flat())
  }

  /**
   * Starts a new list of the pages that one module defers, in place of its earlier list. Returns a function that adds a
   * page and gives its id.
   */
  startListing(owner: string, outdate?: () => void): (page: DeferredPage) => string {
    const pages = new Map<string, DeferredPage>()
    this.listings.set(owner, { pages, outdate })
    return (page) => {
      const id = idFor(this.fromContext(page.file))
      pages.set(id, page)
      return id
    }
  }

  fromContext(file: string): string {
    return file.startsWith(`${this.context}/`) ? file.slice(this.context.length + 1) : relativePath(this.context, file)
  }

  isExcluded(file: string): boolean {
    const isExcluded = this.matchesExclude(this.fromContext(file.split('?')[0]))
    this.hasExcluded ||= isExcluded
    return isExcluded
  }

  find(id: string): DeferredPage | undefined {
    for (const { pages } of this.listings.values()) if (pages.has(id)) return pages.get(id)
    return undefined
  }

  get files(): string[] {
    return [...this.listings.values()].flatMap(({ pages }) => [...pages.values()].map(pathOf))
  }

  /** The pages that hand-written code imports. No folder scan would notice if they were deleted. */
  get requestedFiles(): string[] {
    return [...this.listings.values()].flatMap(({ pages, outdate }) => (outdate ? [...pages.values()].map(pathOf) : []))
  }

  /** Rebuilds the modules that import these files, so that the bundler reports the missing ones. */
  outdateOwnersOf(files: Set<string>): void {
    for (const [owner, { pages, outdate }] of this.listings) {
      if (!outdate || ![...pages.values()].some((page) => files.has(pathOf(page)))) continue
      this.listings.delete(owner)
      outdate()
    }
  }

  /** Forgets visited pages that no module lists any more. Returns whether there were any. */
  dropUnlistedVisits(): boolean {
    const unlisted = [...this.visited.keys()].filter((id) => !this.find(id))
    for (const id of unlisted) this.visited.delete(id)
    return unlisted.length > 0
  }
}
