import { problems } from '../diagnostics/catalogue'
import type { Settings } from '../options/settings'
import type { Job } from '../scan/job'
import { addTo } from '../maps'
import type { Entry } from './entries'
import { checkUniqueNames } from './name-checks'
import { isIndex, partsOf } from './naming'

/** A Vuex module. With no `entry`, it is a folder that only holds others. */
export interface NestedModule {
  name: string
  entry?: Entry
  children: NestedModule[]
}

/** The folders of the module's parents, and last its own, which need not exist. */
function pathOf({ file }: Entry, { naming }: Settings): string[] {
  const parts = [...file.folder.baseRoute.split('/').filter(Boolean), ...partsOf(file)]
  const standsForFolder = naming === 'folder' || isIndex(file.name)
  return parts.length > 1 && standsForFolder ? parts.slice(0, -1) : parts
}

/** Makes the modules in a folder the children of the module with that folder's path. */
export function nestModules(entries: Entry[], settings: Settings, job: Job): NestedModule[] {
  function nest(below: Entry[], depth: number): NestedModule[] {
    const byPart = new Map<string, Entry[]>()
    for (const entry of below) addTo(byPart, pathOf(entry, settings)[depth], entry)
    const modules = [...byPart].flatMap(([part, group]): NestedModule[] => {
      const parents = group.filter((entry) => pathOf(entry, settings).length === depth + 1)
      const children = nest(
        group.filter((entry) => !parents.includes(entry)),
        depth + 1,
      )
      return parents.length
        ? parents.map((entry) => ({ name: entry.name, entry, children }))
        : [{ name: part, children }]
    })
    const anyEntryOf = ({ entry, children }: NestedModule): Entry => entry ?? anyEntryOf(children[0])
    checkUniqueNames(
      modules.map((module) => ({ ...anyEntryOf(module), name: module.name })),
      settings,
      job,
    )
    return modules
  }
  for (const { lazy, file } of entries) if (lazy) job.fail(problems.lazyNestedModule(), { file: file.path })
  return nest(entries, 0)
}
