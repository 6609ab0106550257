import path from 'node:path'
import { TAP_NAME, type Compilation, type Compiler } from '../../host/bundler-types'
import { sessionOf } from '../../watch/session'
import type { Build, Visitable } from './endpoint'
import { idFor, isFile, pathOf, type PageList } from './page-list'

/** Adds visited pages to one compiler's builds, and removes deleted ones. */
export class Visits implements Visitable {
  listing = Promise.resolve()
  /** The ids that the list of visited pages had when it was last generated. */
  private generated = new Set<string>()
  private outdateList?: () => void
  private waiting: { ids: string[]; resolve(build: Build): void }[] = []
  private latest: Build = { hasErrors: false, hash: '' }
  private readonly hashes = new Set<string>()
  private onListed = (): void => {}

  constructor(
    readonly compiler: Compiler,
    private readonly list: PageList,
    readonly origins: string[],
  ) {
    const { hooks } = compiler
    hooks.watchRun.tap(TAP_NAME, () => this.beforeBuild())
    hooks.afterCompile.tap(TAP_NAME, (compilation) => {
      // So that deleting a page starts a build. No module depends on them, so saving one makes none due.
      const files = compilation.compiler === compiler ? list.requestedFiles : []
      for (const file of files) compilation.fileDependencies.add(path.normalize(file))
    })
    hooks.emit.tap(TAP_NAME, ({ hash = '' }) => void this.hashes.add((this.latest.hash = hash)))
    hooks.done.tap(TAP_NAME, ({ compilation }) => this.afterBuild(compilation))
    hooks.failed.tap(TAP_NAME, () => this.settle(true, true))
    hooks.watchClose.tap(TAP_NAME, () => this.settle(true, true))
  }

  get app(): string {
    const { context, options } = this.compiler
    return idFor(JSON.stringify([options.name, path.relative(context, options.output.path ?? ''), context]))
  }

  /** Makes visits wait for the first build of a watch, as no page is known before it ends. */
  awaitListing(): void {
    this.listing = new Promise((resolve) => (this.onListed = resolve))
  }

  /**
   * Returns the visited pages, for the module that lists them. `outdate` is called when that module must be rebuilt.
   */
  takeForBuild(outdate: () => void): string[] {
    this.outdateList = outdate
    this.generated = new Set(this.list.visited.keys())
    return [...this.generated]
  }

  fileOf(id: string): string | undefined {
    const page = this.list.find(id)
    return page && isFile(pathOf(page)) ? this.list.fromContext(page.file) : undefined
  }

  hasBuilt(hash: string): boolean {
    return this.hashes.has(hash)
  }

  visit(ids: string[]): Promise<Build> {
    for (const id of ids) this.list.visited.set(id, this.list.find(id)!)
    const { host } = sessionOf(this.compiler)
    return new Promise((resolve) => {
      this.waiting.push({ ids, resolve })
      if (this.isListStale) host.requestBuild()
      else if (!host.isBuilding) this.answer()
    })
  }

  private get isListStale(): boolean {
    const { visited } = this.list
    return visited.size !== this.generated.size || [...visited.keys()].some((id) => !this.generated.has(id))
  }

  private beforeBuild(): void {
    const { list } = this
    const suspects = [...sessionOf(this.compiler).host.changes, ...[...list.visited.values()].map(pathOf)]
    const gone = new Set(suspects.filter((file) => !isFile(file)))
    if (gone.size) list.outdateOwnersOf(gone)
    for (const [id, page] of list.visited) if (gone.has(pathOf(page))) list.visited.delete(id)
    if (this.isListStale) this.outdateList?.()
  }

  private afterBuild({ errors }: Compilation): void {
    // A page that no table names any longer may be what has the errors.
    if (errors.length && this.list.dropUnlistedVisits())
      setImmediate(() => sessionOf(this.compiler).host.requestBuild())
    this.settle(errors.length > 0)
  }

  private settle(hasErrors: boolean, isFinal = false): void {
    this.onListed()
    this.latest.hasErrors = hasErrors
    this.answer(isFinal)
  }

  private answer(isFinal = false): void {
    // With errors, a build may never get as far as the list.
    const isStuck = isFinal || (this.latest.hasErrors && !this.outdateList)
    const isDone = (id: string): boolean => isStuck || this.generated.has(id) || !this.list.visited.has(id)
    const done = this.waiting.filter(({ ids }) => ids.every(isDone))
    this.waiting = this.waiting.filter((each) => !done.includes(each))
    for (const { resolve } of done) resolve({ ...this.latest })
  }
}
