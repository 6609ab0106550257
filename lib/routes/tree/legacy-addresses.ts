import { problems } from '../../diagnostics/catalogue'
import type { Settings } from '../../options/settings'
import { quietly, type Job } from '../../scan/job'
import { parsePattern, shapeOf } from '../paths/patterns'
import { parsePages } from './pages'
import type { RouteNode } from './tree'

/** Routers ignore case, and the name of a parameter is no part of an address. */
const addressesOf = (path: string): string => shapeOf(parsePattern(path)).toLowerCase()

/**
 * Warns if a config with no `routeStyle` gives a page another address than vueglobalregistration-webpack-plugin did,
 * since it may come from that plugin.
 */
export function warnOfLegacyAddresses(nodes: RouteNode[], settings: Settings, job: Job): void {
  if (settings.hasRouteStyle) return
  for (const { page, derived } of nodes) {
    const { directory, name, path: file } = page.file
    if (!derived || !/[_:]|index/i.test(directory + name)) continue
    const [old] = quietly(job, (quiet) => parsePages([page.file], { ...settings, routeStyle: 'legacy' }, quiet)) ?? []
    if (old && addressesOf(old.path) !== addressesOf(page.path))
      return job.warn(problems.legacyAddress(page.typedPath || '/', old.typedPath || '/'), { file })
  }
}
