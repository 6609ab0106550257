import { problems } from '../diagnostics/catalogue'
import type { Warn } from '../diagnostics/diagnostic'
import type { FileSettings } from '../options/normalize'
import type { Disk } from './disk'
import type { SourceFile } from './scan'

/** The surroundings of one run of the generator. */
export interface Job {
  disk: Disk
  warn: Warn
  /** The file that the code goes into. It never imports itself. */
  file?: string
  /** Names that no chunk may take. */
  entryNames?: string[]
}

export function listFiles(settings: FileSettings, job: Job): SourceFile[] {
  const { files, missing } = job.disk.scan(settings)
  for (const folder of missing) job.warn(problems.missingFolder(folder))
  return files
}

/** The files that generated code is to import. */
export function listImportable(settings: FileSettings, job: Job): SourceFile[] {
  return listFiles(settings, job).filter((file) => file.path !== job.file)
}
