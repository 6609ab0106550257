import type { AppRoutes } from '../../app/app-routes'
import { Values } from '../../app/source/expression-values'
import { lineAt } from '../../diagnostics/diagnostic'
import { SCRIPT } from '../../scan/scan'
import { callSitesOf, MAY_CALL } from './call-sites'
import { offsetOf, type Site } from './site'
import { storeSitesOf } from './store-sites'

/** The hand-written registrations of an app, in the texts that its `modules` hold at the moment. */
export class AppSites {
  /** The files that may have some. */
  readonly files: string[]
  private readonly stores: string[]
  /** The modules of those, to which a store no longer leads once it has a marker. */
  private readonly parts: string[]

  constructor(
    private readonly app: AppRoutes,
    private readonly vue: number,
  ) {
    const { modules, surveys, reached, generated } = app
    this.stores = [...surveys].flatMap(([file, { isStore }]) => (isStore && reached.has(file) ? file : []))
    this.parts = generated.filter((file) => SCRIPT.test(file))
    const sites = this.ofStores(new Values(modules, false))
    this.parts.push(...sites.flatMap(({ registrations }) => registrations.flatMap(({ file }) => file ?? [])))
    const listing = this.ofStores(new Values(modules, false)).map(({ module }) => module.file)
    const calling = [...surveys.keys()].filter((file) => MAY_CALL.test(modules.textOf(file) ?? ''))
    this.files = [...new Set([...calling, ...listing])].sort()
  }

  /** Those of a file, in its order. */
  of(file: string): Site[] {
    const values = new Values(this.app.modules, false)
    const entries = this.ofStores(values).filter(({ module }) => module.file === file)
    const calls = callSitesOf(this.app.modules.get(file)!, values, this.vue)
    return [...calls, ...entries].sort((a, b) => offsetOf(a) - offsetOf(b))
  }

  /** The line that seems to have a file's first call. It parses nothing, as the file may be a whole bundle. */
  firstLineIn(file: string): number {
    const text = this.app.modules.textOf(file)!
    return lineAt(text, Math.max(text.search(MAY_CALL), 0))
  }

  private ofStores(values: Values): Site[] {
    const { modules } = this.app
    return storeSitesOf(
      this.stores.flatMap((file) => modules.get(file) ?? []),
      modules.withText(/modules/, this.parts),
      values,
    )
  }
}
