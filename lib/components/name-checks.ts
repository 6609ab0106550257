import { problems } from '../diagnostics/catalogue'
import type { Settings } from '../options/normalize'
import { relativePath } from '../paths'
import type { Job } from '../scan/job'
import { registeredName, type Entry } from './entries'

export function checkUniqueNames(entries: Entry[], { context }: Settings, job: Job): void {
  const taken = new Map<string, Entry>()
  for (const entry of entries) {
    const name = registeredName(entry)
    const first = taken.get(name)
    if (!first) taken.set(name, entry)
    else if (first.name === entry.name)
      job.fail(problems.duplicateEntry(name, relativePath(context, first.file.path)), { file: entry.file.path })
  }
}

export function warnOfUnusableNames(entries: Entry[], job: Job): void {
  const { isHTMLTag, isSVGTag } = require('@vue/shared') as typeof import('@vue/shared')
  for (const entry of entries) {
    const name = registeredName(entry)
    if (isHTMLTag(name) || isSVGTag(name)) job.warn(problems.elementName(name), { file: entry.file.path })
  }
}
