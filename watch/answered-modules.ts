import { moduleKeyOf } from '../host/module-identity'
import type { Compiler, LoaderContext } from '../host/bundler-types'
import { sessionOf } from './session'

/** A module's questions, each with a fingerprint of the answer that it was built with. */
export type Answered<Question extends string> = Partial<Record<Question, string>>

/** Keeps modules current that depend on a few answers out of many, and builds none again whose answers hold. */
export class AnsweredModules<Question extends string> {
  /** On a host that does not ask before it reuses a module. */
  private readonly claimed = new Map<string, { answered: Answered<Question>; outdate(): void }>()

  constructor(
    private readonly compiler: Compiler,
    private readonly hasChanged: (answered: Answered<Question>) => boolean | Promise<boolean>,
  ) {
    sessionOf(compiler).rebuilds.recheckNotes(hasChanged)
  }

  /** `stamp` is a file that changes with the answers, for a disk cache that goes by files alone. */
  track(loader: LoaderContext, answered: Answered<Question>, stamp: string | undefined): void {
    const { rebuilds } = sessionOf(this.compiler)
    if (rebuilds.note(loader, answered)) return
    this.claimed.set(moduleKeyOf(loader), { answered, outdate: rebuilds.claim(loader) })
    if (stamp) loader.addDependency(stamp)
  }

  /** For when answers may have changed, before the build starts. */
  async review(): Promise<void> {
    for (const [id, { answered, outdate }] of this.claimed) {
      if (!(await this.hasChanged(answered))) continue
      this.claimed.delete(id)
      outdate()
    }
  }
}
