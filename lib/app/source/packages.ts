import path from 'node:path'
import { attempt } from '../../diagnostics/diagnostic'
import { childPath } from '../../paths'
import { realPathOf } from '../../scan/listing'

export const packageNameOf = (request: string): string => /^(?:@[^/]+\/)?[^/?]*/.exec(request.replace(/^.*!/, ''))![0]

/** The real folder of an installed package. */
export function packageFolderOf(name: string, from: string): string | undefined {
  const home = attempt(() => realPathOf(childPath(from, `node_modules/${name}`)))
  return home ?? (from === path.posix.dirname(from) ? undefined : packageFolderOf(name, path.posix.dirname(from)))
}
