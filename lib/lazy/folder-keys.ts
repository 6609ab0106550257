// Works out which files a computed request can load, and under which keys, as the bundler does.
import path from 'node:path'
import { fileSettings } from '../options/normalize'
import type { Disk } from '../scan/disk'
import type { FolderRequest } from './call-forms'

/** The parts of the config's `resolve` that give a file more names than its own. */
export interface ShortNames {
  extensions: string[]
  mainFiles: string[]
}

/**
 * Lists the names under which a file can be requested, each with a rank. If two files share a name, the lower rank
 * wins.
 */
function namesOf(relative: string, { extensions, mainFiles }: ShortNames): [key: string, rank: number][] {
  const full = `./${relative}`
  const asFile: [string, number][] = [[full, 0]]
  extensions.forEach((extension, index) => {
    if (extension && full.endsWith(extension)) asFile.push([full.slice(0, -extension.length), index + 1])
  })
  const asFolder = mainFiles.flatMap((main, index) =>
    asFile.flatMap(([key, rank]) =>
      (key.endsWith(`/${main}`) ? [0, 1] : []).map((slash): [string, number] => [
        key.slice(0, -main.length - slash),
        (index + 1) * (extensions.length + 1) + rank,
      ]),
    ),
  )
  return [...asFile, ...asFolder]
}

/** Maps each key to its file, sorted by key. `directory` is the resolved folder of the request. */
export function folderKeys(
  directory: string,
  { recursive, test, include, exclude }: FolderRequest,
  shortNames: ShortNames,
  disk: Disk,
): Map<string, string> {
  const settings = { ...fileSettings({ recursive }, directory, directory, { importMode: 'async' }), takesLitter: true }
  const best = new Map<string, { file: string; rank: number }>()
  for (const { path: file, relative } of disk.scan(settings).files) {
    const native = path.normalize(file)
    if (exclude?.test(native) || (include && !include.test(native))) continue
    for (const [key, rank] of namesOf(relative, shortNames))
      if (test.test(key) && rank < (best.get(key)?.rank ?? Infinity)) best.set(key, { file, rank })
  }
  return new Map([...best.keys()].sort().map((key) => [key, best.get(key)!.file]))
}
