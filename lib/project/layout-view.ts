import { attempt } from '../diagnostics/diagnostic'
import type { Job } from '../scan/job'
import { readFact, type Extract } from '../scan/read-file'
import { sourceFiles } from './source-files'

type Use = 'LayoutView' | 'setupLayouts' | undefined

const extractUse: Extract<Use> = ({ text }) => {
  if (!text.includes('virtual:generated-layouts')) return undefined
  return /\bLayoutView\b/.test(text) ? 'LayoutView' : 'setupLayouts'
}

/** Searches the app for `LayoutView` and `setupLayouts`, and stops at the first file with a `LayoutView`. */
function useIn(context: string, job: Job): Use {
  let use: Use
  for (const file of sourceFiles(context)) {
    // Asked once more through the job, so that an edit to that file is noticed.
    if (attempt(() => readFact(file, extractUse)) && job.disk.canImport(file))
      use = job.disk.read(file, extractUse) ?? use
    if (use === 'LayoutView') break
  }
  return use
}

/**
 * Whether the app uses `LayoutView`. Its route table then has no layout records, so the middleware must work out each
 * page's layout itself.
 */
export function usesLayoutView(context: string, job: Job): boolean {
  return useIn(context, job) === 'LayoutView'
}

export function usesOnlySetupLayouts(context: string, job: Job): boolean {
  return useIn(context, job) === 'setupLayouts'
}
