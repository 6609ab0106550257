import type { Route } from '../../options/public-options'
import type { SourceFile } from '../../scan/scan'
import { isPlainObject } from '../../plain-data'
import { INTEGER } from '../paths/path-syntax'
import { parametersOf } from '../paths/patterns'
import type { Address } from './addresses'
import { RuntimeCall } from './runtime-calls'

/** Where a page gets its parameters as props, those that its file's path types as `int` become numbers. */
export function makePropsNumeric(addresses: Address[], fileOf: (route: Route) => SourceFile | undefined): void {
  for (const { route, segments, path } of addresses) {
    const file = segments && path.includes(INTEGER) && route.props ? fileOf(route) : undefined
    if (!file || !(file.folder.baseRoute + file.relative).includes('=int]')) continue
    const integers = parametersOf(segments!).filter(({ constraint }) => constraint === INTEGER)
    const call = new RuntimeCall('numericProps', [
      Object.fromEntries(integers.map(({ name, repeated }) => [name, repeated])),
    ])
    if (route.props === true) route.props = call
    else if (route.components && isPlainObject(route.props))
      route.props = Object.fromEntries(
        Object.entries(route.props).map(([view, props]) => [view, props === true ? call : props]),
      )
  }
}
