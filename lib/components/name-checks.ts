import { problems } from '../diagnostics/catalogue'
import type { Settings } from '../options/settings'
import { relativePath } from '../paths'
import type { Job } from '../scan/job'
import { isNativeTag } from '../sfc/native-tags'
import { registeredName, type Entry } from './entries'
import { VALID_TAG } from './naming'

/** Vue's compiler handles these itself. An app on Vue 2 may replace `show` and `model`. */
const COMPILED_DIRECTIVE = /^(?:if|else|else-if|for|on|bind|slot|html|text|once|pre|cloak)$/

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
    if (first.hasUnreadableName || entry.hasUnreadableName) job.warn(problems.mayBeReplaced(name, other), location)
    else if (first.name === entry.name) job.fail(problems.duplicateEntry(name, other), location)
    else job.warn(problems.replacedComponent(name, other), location)
  }
}

export function warnOfUnusableNames(entries: Entry[], { type, versions: { vue } }: Settings, job: Job): void {
  const builtIn = vue === 2 ? /^(?:component|slot)$/i : /^component$/
  for (const entry of entries) {
    const [name, file] = [registeredName(entry), entry.file.path]
    if (type === 'directive' && COMPILED_DIRECTIVE.test(name)) job.warn(problems.builtInDirective(name), { file })
    if (type !== 'component') continue
    if (isNativeTag(name, vue)) job.warn(problems.elementName(name), { file })
    else if (!VALID_TAG.test(name) || builtIn.test(name)) job.warn(problems.refusedName(name), { file })
  }
}
