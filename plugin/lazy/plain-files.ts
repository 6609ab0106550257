import { attempt } from '../../lib/diagnostics/diagnostic'
import { childPath } from '../../lib/paths'
import { listFolder } from '../../lib/scan/listing'
import { isSource } from '../../lib/scan/scan'
import { escapeRegExp } from '../../lib/syntax/regexp'

/** Past this many, the rest of an app is left to be searched as it is built. */
const MAX_SEARCHED = 10_000
const SLASH = '[\\\\/]'

/**
 * Returns one RegExp for the source files now below a folder that pass the test. It is shaped like the folder tree, so
 * it matches quickly.
 */
export function patternOfFiles(
  root: string,
  enters: (folder: string) => boolean,
  test: (file: string) => boolean,
): RegExp {
  let count = 0
  function below(folder: string): string {
    const branches = (attempt(() => listFolder(folder)) ?? []).flatMap(({ name, isFolder, target }) => {
      const file = childPath(folder, name)
      if (target || count > MAX_SEARCHED) return []
      if (!isFolder) return isSource(name) && ++count && test(file) ? escapeRegExp(name) : []
      const inner = enters(file) && below(file)
      return inner ? escapeRegExp(name) + inner : []
    })
    return branches.length ? `${SLASH}(?:${branches.join('|')})` : ''
  }
  // With `experimentalInlineMatchResource`, a block has the name of a script.
  return new RegExp(`^${root.split('/').map(escapeRegExp).join(SLASH)}${below(root) || '\\0'}(?:(?<=\\.vue)\\.\\w+)?$`)
}
