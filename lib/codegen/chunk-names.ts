import { problems } from '../diagnostics/catalogue'
import { callOption, Diagnostic } from '../diagnostics/diagnostic'
import type { ChunkNameOption } from '../options/public-options'
import type { SourceFile } from '../scan/scan'

const MAX_SLUG = 60
/** Five digits in base 36. */
const RANGE = 36 ** 5

/** An FNV-1a hash. It only has to tell a few paths apart, and node:crypto is slow to load and call. */
export function shortHash(text: string, seed = 0x811c9dc5): string {
  let hash = seed
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return ((hash >>> 2) % RANGE).toString(36).padStart(5, '0')
}

/**
 * Returns a name with a hash of `identity`. It depends on that one path alone, so adding a file renames no other chunk.
 */
export function uniqueName(readable: string, identity: string): string {
  const slug = readable
    .slice(-MAX_SLUG)
    .replace(/\W+/g, '-')
    .replace(/^[-_]+|-$/g, '')
  return `${slug || 'chunk'}-${shortHash(identity)}`
}

export function chunkNameOf(file: SourceFile, option: ChunkNameOption, entryNames = ['main']): string | undefined {
  if (option === false) return undefined
  const path = file.projectPath
  if (typeof option === 'function') {
    const name = callOption('chunkName', file.path, () => option(path))
    if (!name) return undefined
    if (typeof name !== 'string')
      throw new Diagnostic(problems.invalidResult('chunkName', 'a string, or false'), { file: file.path })
    return /^\w[\w.-]*(?:\/\w[\w.-]*)*$/.test(name) && !entryNames.includes(name) ? name : uniqueName(name, name)
  }
  const top = option === 'folder' ? file.directory.slice(0, file.directory.indexOf('/') + 1) : ''
  return top ? uniqueName(top, `${file.folder.projectPath}/${top}`) : uniqueName(file.directory + file.name, path)
}
