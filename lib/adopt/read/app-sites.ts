import type { AppRoutes } from '../../app/app-routes'
import { Values } from '../../app/source/expression-values'
import { callSitesOf, MAY_CALL } from './call-sites'
import { offsetOf, type Site } from './site'
import { storeSitesOf } from './store-sites'

/** The hand-written registrations of an app, in the texts that its `modules` hold at the moment. */
export class AppSites {
  private readonly stores: string[]

  constructor(
    private readonly app: AppRoutes,
    private readonly vue: number,
  ) {
    this.stores = [...app.surveys].flatMap(([file, { isStore }]) => (isStore ? file : []))
  }

  /** The files that may have some. */
  get files(): string[] {
    const { modules, surveys } = this.app
    const calling = [...surveys.keys()].filter((file) => MAY_CALL.test(modules.textOf(file) ?? ''))
    return [
      ...new Set([...calling, ...this.ofStores(new Values(modules, false)).map(({ module }) => module.file)]),
    ].sort()
  }

  /** Those of a file, in its order. */
  of(file: string): Site[] {
    const values = new Values(this.app.modules, false)
    const entries = this.ofStores(values).filter(({ module }) => module.file === file)
    return [...callSitesOf(this.app.modules.get(file)!, values, this.vue), ...entries].sort(
      (a, b) => offsetOf(a) - offsetOf(b),
    )
  }

  private ofStores(values: Values): Site[] {
    return storeSitesOf(
      this.stores.flatMap((file) => this.app.modules.get(file) ?? []),
      values,
    )
  }
}
