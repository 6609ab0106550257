import path from 'node:path'
import { problems } from '../../diagnostics/catalogue'
import { attempt } from '../../diagnostics/diagnostic'
import type { Settings } from '../../options/settings'
import type { Job } from '../../scan/job'
import { FOLDER_FILE } from '../../scan/listing'
import type { Extract } from '../../scan/read-file'
import type { Scan } from '../../scan/scan'
import { isNearMiss } from '../../syntax/near-miss'

const extractKeys: Extract<{ meta: boolean; middleware: boolean }> = ({ text }) => ({
  meta: /\bmeta['"]?\s*[:=]|\[meta\]/.test(text),
  middleware: /\bmiddleware['"]?\s*[:=]/.test(text),
})

function isMeantAsOne(file: string, job: Job): boolean {
  const name = path.basename(file)
  const stem = name.replace(/^[_+-]+|\..*/g, '')
  const isMarked = /^[_+]/.test(name)
  const isData = /\.(?:ya?ml|json[5c]?|toml)(?:\.|$)/i.test(name)
  if (stem === 'middleware') return isMarked
  const isNear = stem === 'folder' || isNearMiss(stem, 'folder')
  // `folder.js` may be a page, and `folders.json` its data.
  if (name.endsWith('.vue') || !(isMarked ? isNear || isData : isNear && isData)) return false
  const keys = attempt(() => job.disk.read(file, extractKeys))
  return !!keys && (keys.middleware || (isMarked && isNear && keys.meta) || (stem === 'folder' && keys.meta))
}

/**
 * Warns of files that look like `_folder` files but are not read, because of their name, their place or the rule's
 * `source`.
 */
export function warnOfStrayFolderFiles({ folderFiles, lookalikes }: Scan, { source }: Settings, job: Job): void {
  for (const file of new Set(lookalikes)) {
    if (folderFiles.includes(file)) continue
    if (!FOLDER_FILE.test(path.basename(file))) {
      if (isMeantAsOne(file, job)) job.warn(problems.misnamedFolderFile(), { file })
    } else job.warn(source === 'pages' ? problems.folderFileAbove() : problems.folderFileBeside(source), { file })
  }
}
