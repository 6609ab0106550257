// The global components of rules with `importMode: 'on-demand'`, by the keys under which Vue will find them.
import { problems } from '../../diagnostics/catalogue'
import { attempt } from '../../diagnostics/diagnostic'
import type { GlobalsRule } from '../../options/on-demand-settings'
import { relativePath } from '../../paths'
import type { Job } from '../../scan/job'
import { listEntries, registeredName, type Entry } from '../entries'
import { byRegisteredKey, lookupKeysOf } from '../spellings'

/** A key with no entry is registered, but there is nothing to import for it. */
export type GlobalIndex = Map<string, Entry | undefined>

function entriesOf({ settings, fills }: GlobalsRule, job: Job): Entry[] {
  // The marker reports what is wrong with its files.
  const quiet: Job = { ...job, warn() {}, fail() {} }
  return (attempt(() => listEntries(settings, true, quiet)) ?? []).filter(({ file }) => !fills(file.path))
}

export function listGlobals(rules: GlobalsRule[], job: Job): GlobalIndex {
  const index: GlobalIndex = new Map()
  for (const rule of rules) {
    for (const [key, entry] of byRegisteredKey(entriesOf(rule, job), registeredName)) {
      const other = index.get(key)
      if (!index.has(key)) index.set(key, entry.onDemand ? entry : undefined)
      else if (other?.file.path !== entry.file.path) {
        // Each rule may serve another entry of the build. Only the running app can tell which file a tag means.
        index.set(key, undefined)
        const first = other && relativePath(rule.settings.context, other.file.path)
        if (first) job.warn(problems.ambiguousGlobal(registeredName(entry), first), { file: entry.file.path })
      }
    }
  }
  return index
}

export function globalFor(tag: string, index: GlobalIndex): Entry | undefined {
  const key = lookupKeysOf(tag).find((each) => index.has(each))
  return key === undefined ? undefined : index.get(key)
}
