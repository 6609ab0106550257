import { moduleKeyOf } from '../host/module-identity'
import type { Compiler, LoaderContext } from '../host/bundler-types'
import { sessionOf } from './session'

/** A module's questions, each with a fingerprint of the answer that it was built with. */
export type Answered<Question extends string> = Partial<Record<Question, string>>

/**
 * Keeps modules current that depend on what a few tags resolve to. It rebuilds a module only if one of its own tags
 * resolves differently.
 */
export class AnsweredModules<Question extends string> {
  /** On a host that does not ask before it reuses a module. */
  private readonly claimed = new Map<string, { answered: Answered<Question>; outdate(): void }>()

  constructor(
    private readonly compiler: Compiler,
    private readonly hasChanged: (answered: Answered<Question>) => boolean | Promise<boolean>,
  ) {
    sessionOf(compiler).rebuilds.recheckNotes(hasChanged)
  }

  /**
   * Records the tags that a module has resolved. `stamp` is a file that changes with them, for a disk cache that looks
   * only at files.
   */
  track(loader: LoaderContext, answered: Answered<Question>, stamp: string | undefined): void {
    const { rebuilds } = sessionOf(this.compiler)
    if (rebuilds.note(loader, answered)) return
    this.claimed.set(moduleKeyOf(loader), { answered, outdate: rebuilds.claim(loader) })
    if (stamp) loader.addDependency(stamp)
  }

  /** Marks the modules whose tags now resolve differently. Call it before a build starts. */
  async review(): Promise<void> {
    for (const [id, { answered, outdate }] of this.claimed) {
      if (!(await this.hasChanged(answered))) continue
      this.claimed.delete(id)
      outdate()
    }
  }
}
