import { attempt } from '../diagnostics/diagnostic'
import type { Job } from '../scan/job'
import { readFact, type Extract } from '../scan/read'
import { sourceFiles } from './source-files'

const extractUse: Extract<'LayoutView' | 'setupLayouts' | undefined> = ({ text }) => {
  if (!text.includes('virtual:generated-layouts')) return undefined
  return /\bLayoutView\b/.test(text) ? 'LayoutView' : 'setupLayouts'
}

function usesOf(context: string, job: Job): unknown[] {
  const importers = [...sourceFiles(context)].filter((file) => attempt(() => readFact(file, extractUse)))
  // Asked once more through the job, so that an edit to one of them is noticed.
  return importers.map((file) => job.disk.canImport(file) && job.disk.read(file, extractUse))
}

/**
 * Whether the app shows its layouts through `LayoutView`. Its table then has no records for them, so the middleware has to
 * pick each page's layout by itself, before anything renders.
 */
export function usesLayoutView(context: string, job: Job): boolean {
  return usesOf(context, job).includes('LayoutView')
}

export function usesOnlySetupLayouts(context: string, job: Job): boolean {
  const uses = usesOf(context, job)
  return uses.includes('setupLayouts') && !uses.includes('LayoutView')
}
