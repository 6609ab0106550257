import { attempt } from '../diagnostics/diagnostic'
import { childPath } from '../paths'
import { listFolder } from '../scan/listing'
import { isSource } from '../scan/scan'

/** The scripts and .vue files below a folder. Links to folders are not followed. */
export function* sourceFiles(folder: string, enters: (folder: string) => boolean = () => true): Generator<string> {
  for (const { name, isFolder, target } of attempt(() => listFolder(folder)) ?? []) {
    const file = childPath(folder, name)
    if (isFolder && !target && enters(file)) yield* sourceFiles(file, enters)
    else if (!isFolder && isSource(name)) yield file
  }
}
