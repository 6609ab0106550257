import { problems } from '../../diagnostics/catalogue'
import { callOption } from '../../diagnostics/diagnostic'
import type { NamedFiles } from '../../options/settings'
import type { OnDemandSettings } from '../../options/on-demand-settings'
import { absolutePath, isInPackage, isWithin, relativePath } from '../../paths'
import type { Job } from '../../scan/job'
import { realPathOf, statOf } from '../../scan/listing'
import type { SourceFile } from '../../scan/scan'
import { exportsOf, onlyExportOf } from '../../importable/exports'
import { listFiles } from '../../importable/list-files'
import { nameFiles } from '../naming'
import { pascalCase } from '../spellings'
import { listGlobals, type GlobalIndex } from './globals'

export type AssetKind = 'component' | 'directive'

/** A file, with the export to take if that is not the default one. */
export type IndexedFile = SourceFile & { exported?: string }

/** The files of components and directives, by their names in PascalCase, and the global components of markers. */
export interface NameIndex extends Record<AssetKind, Map<string, IndexedFile>> {
  global: GlobalIndex
  /** The folders of components, also by their real paths. */
  folders: string[]
}

/** Whether a file gets imports for its tags. One in a package does only if it lies in a folder of components. */
export function getsImports(file: string, context: string, { folders }: NameIndex): boolean {
  return !isInPackage(context, file) || folders.some((folder) => isWithin(folder, file) && !isInPackage(folder, file))
}

/** Serializes the index, for a cache key that changes whenever a tag could resolve differently. */
export function textOfIndex({ component, directive, global }: NameIndex): string {
  const files = [component, directive].map((byName) =>
    [...byName].map(([name, { path, exported }]) => [name, path, exported]),
  )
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

function listNames(files: IndexedFile[], settings: NamedFiles, job: Job): Map<string, IndexedFile> {
  for (const { dir } of settings.folders) {
    const file = absolutePath(settings.context, dir)
    if (statOf(file)?.isFile()) job.fail(problems.notAFolder(), { file })
  }
  const byName = new Map<string, IndexedFile>()
  for (const { file, names } of nameFiles(files, settings, true, job)) {
    for (const name of new Set(names.map(pascalCase))) {
      const first = byName.get(name)
      if (!first) byName.set(name, file)
      else if (first.folder === file.folder)
        job.warn(problems.hiddenByName(name, relativePath(settings.context, first.path)), { file: file.path })
    }
  }
  return byName
}

export function buildNameIndex({ components, directives, globals }: OnDemandSettings, job: Job): NameIndex {
  const files = listFiles(components, job)
  const scripts = listFiles(directives, job).map((file) => ({ ...file, exported: onlyExportOf(exportsOf(file, job)) }))
  const folders = [...new Set(files.map(({ folder }) => folder.path))]
  return {
    component: listNames(files, components, job),
    directive: listNames(scripts, directives, job),
    global: listGlobals(globals, job),
    folders: folders.flatMap((folder) => [folder, realPathOf(folder) ?? folder]),
  }
}
