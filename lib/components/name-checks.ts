import { problems } from '../diagnostics/catalogue'
import type { Settings } from '../options/settings'
import { relativePath } from '../paths'
import type { Job } from '../scan/job'
import { registeredName, type Entry } from './entries'
import { VALID_TAG } from './naming'

export function checkUniqueNames(entries: Entry[], { context }: Settings, job: Job): void {
  const taken = new Map<string, Entry>()
  for (const entry of entries) {
    const name = registeredName(entry)
    const first = taken.get(name)
    if (!first) {
      taken.set(name, entry)
      continue
    }
    const [other, location] = [relativePath(context, first.file.path), { file: entry.file.path }]
    if (first.name === entry.name) job.fail(problems.duplicateEntry(name, other), location)
    else job.warn(problems.replacedComponent(name, other), location)
  }
}

export function warnOfUnusableNames(entries: Entry[], job: Job): void {
  const { isHTMLTag, isSVGTag } = require('@vue/shared') as typeof import('@vue/shared')
  for (const entry of entries) {
    const [name, file] = [registeredName(entry), entry.file.path]
    if (isHTMLTag(name) || isSVGTag(name)) job.warn(problems.elementName(name), { file })
    else if (!VALID_TAG.test(name) || name === 'component') job.warn(problems.refusedName(name), { file })
  }
}
