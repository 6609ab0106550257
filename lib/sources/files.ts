import { problems } from '../diagnostics/catalogue'
import type { FileSettings } from '../options/normalize'
import type { Job } from '../scan/job'
import type { SourceFile } from '../scan/scan'

export function listFiles(settings: FileSettings, job: Job): SourceFile[] {
  const { files, missing } = job.disk.scan(settings)
  for (const folder of missing) job.warn(problems.missingFolder(folder))
  return files
}

/** The files that generated code is to import. */
export function listImportable(settings: FileSettings, job: Job): SourceFile[] {
  return listFiles(settings, job).filter((file) => file.path !== job.file)
}
