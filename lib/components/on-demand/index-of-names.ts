import { problems } from '../../diagnostics/catalogue'
import { callOption } from '../../diagnostics/diagnostic'
import type { NamedFiles } from '../../options/settings'
import type { OnDemandSettings } from '../../options/on-demand-settings'
import { absolutePath, relativePath } from '../../paths'
import type { Job } from '../../scan/job'
import { statOf } from '../../scan/listing'
import type { SourceFile } from '../../scan/scan'
import { listFiles } from '../../importable/list-files'
import { nameFiles } from '../naming'
import { pascalCase } from '../spellings'
import { listGlobals, type GlobalIndex } from './globals'

export type AssetKind = 'component' | 'directive'

/** The files of components and directives, by their names in PascalCase, and the global components of markers. */
export type NameIndex = Record<AssetKind, Map<string, SourceFile>> & { global: GlobalIndex }

/** Serializes the index, for a cache key that changes whenever a tag could resolve differently. */
export function textOfIndex({ component, directive, global }: NameIndex): string {
  const files = [component, directive].map((byName) => [...byName].map(([name, { path }]) => [name, path]))
  return JSON.stringify([
    files,
    [...global].map(([key, entry]) => [key, entry?.file.path, entry?.name, entry?.ownName]),
  ])
}

/** Turns `excludeNames` into a test. A string there may also be written as a tag, such as `price-tag` or `v-focus`. */
export function exclusionOf({ excludeNames }: OnDemandSettings): (name: string) => boolean {
  return (name) =>
    excludeNames.some((test) => {
      if (typeof test === 'string') return pascalCase(test.replace(/^v-/, '')) === name || pascalCase(test) === name
      return typeof test === 'function'
        ? callOption('excludeNames', undefined, () => test(name))
        : name.search(test) >= 0
    })
}

function listNames(settings: NamedFiles, job: Job): Map<string, SourceFile> {
  for (const { dir } of settings.folders) {
    const file = absolutePath(settings.context, dir)
    if (statOf(file)?.isFile()) job.fail(problems.notAFolder(), { file })
  }
  const byName = new Map<string, SourceFile>()
  for (const { file, names } of nameFiles(listFiles(settings, job), settings, true, job)) {
    for (const name of new Set(names.map(pascalCase))) {
      const first = byName.get(name)
      if (!first) byName.set(name, file)
      else if (first.folder === file.folder)
        job.warn(problems.hiddenByName(name, relativePath(settings.context, first.path)), { file: file.path })
    }
  }
  return byName
}

export function buildNameIndex(settings: OnDemandSettings, job: Job): NameIndex {
  return {
    component: listNames(settings.components, job),
    directive: listNames(settings.directives, job),
    global: listGlobals(settings.globals, job),
  }
}
