import { problems } from '../../diagnostics/catalogue'
import type { FileSettings } from '../../options/settings'
import type { OnDemandSettings } from '../../options/on-demand-settings'
import { absolutePath, relativePath } from '../../paths'
import type { Job } from '../../scan/job'
import { statOf } from '../../scan/listing'
import type { SourceFile } from '../../scan/scan'
import { listFiles } from '../../importable/list-files'
import { deriveName } from '../entries'
import { callOption } from '../../diagnostics/diagnostic'

export type AssetKind = 'component' | 'directive'

/** The files of components and directives, by their names in PascalCase. */
export type NameIndex = Record<AssetKind, Map<string, SourceFile>>

export function pascalCase(name: string): string {
  return name.normalize().replace(/(?:[-_.\s]+|^)(.?)/gu, (_, letter: string) => letter.toUpperCase())
}

/** A name may also be written as its tag is, such as `price-tag` or `v-focus`. */
export function exclusionOf({ excludeNames }: OnDemandSettings): (name: string) => boolean {
  return (name) =>
    excludeNames.some((test) => {
      if (typeof test === 'string') return pascalCase(test.replace(/^v-/, '')) === name || pascalCase(test) === name
      return typeof test === 'function'
        ? callOption('excludeNames', undefined, () => test(name))
        : name.search(test) >= 0
    })
}

function listNames(settings: FileSettings, nameOf: (file: SourceFile) => string, job: Job): Map<string, SourceFile> {
  for (const { dir } of settings.folders) {
    const file = absolutePath(settings.context, dir)
    if (statOf(file)?.isFile()) job.fail(problems.notAFolder(), { file })
  }
  const byName = new Map<string, SourceFile>()
  for (const file of listFiles(settings, job)) {
    if (file.name.startsWith('_')) continue
    const name = pascalCase(nameOf(file))
    const first = byName.get(name)
    if (!first) byName.set(name, file)
    else if (first.folder === file.folder)
      job.warn(problems.hiddenByName(name, relativePath(settings.context, first.path)), { file: file.path })
  }
  return byName
}

export function buildNameIndex(settings: OnDemandSettings, job: Job): NameIndex {
  const { components, directives, naming, prefix } = settings
  return {
    component: listNames(components, (file) => `${prefix}-${deriveName(file, { naming, separator: '-' })}`, job),
    directive: listNames(directives, (file) => deriveName(file, { naming: 'file', separator: '-' }), job),
  }
}
