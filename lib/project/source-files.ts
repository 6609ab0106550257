import { attempt } from '../diagnostics/diagnostic'
import { childPath } from '../paths'
import { listFolder } from '../scan/listing'
import { isSource } from '../scan/scan'

type Test = (path: string) => boolean

/** The files below a folder whose names pass the test. Links to folders are not followed. */
export function* filesBelow(folder: string, enters: Test, takes: Test): Generator<string> {
  for (const { name, isFolder, target } of attempt(() => listFolder(folder)) ?? []) {
    const file = childPath(folder, name)
    if (isFolder && !target && enters(file)) yield* filesBelow(file, enters, takes)
    else if (!isFolder && takes(name)) yield file
  }
}

/** The scripts and .vue files below a folder. */
export function sourceFiles(folder: string, enters: Test = () => true): Generator<string> {
  return filesBelow(folder, enters, isSource)
}
