import { problems } from '../../diagnostics/catalogue'
import type { Settings } from '../../options/settings'
import { quietly, type Job } from '../../scan/job'
import { parsePattern, shapeOf } from '../paths/patterns'
import { parsePages } from './pages'
import type { RouteNode } from './tree'

/** Routers ignore case, and the name of a parameter is no part of an address. */
const addressesOf = (path: string): string => shapeOf(parsePattern(path)).toLowerCase()

/** A config that names no style may come from the older plugin, whose users must hear of an address that moves. */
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
