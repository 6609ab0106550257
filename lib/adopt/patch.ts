// The diff for `git apply`. It has no `diff --git` line, with which git would take the paths from the top of the
// repository, and pass over the patch in silence in any other folder.
import path from 'node:path'
import { reasons } from '../diagnostics/reasons-to-stay'
import { relativePath } from '../paths'
import { realPathOf } from '../scan/listing'
import { readFact } from '../scan/read-file'

type Diff = typeof import('diff', { with: { 'resolution-mode': 'require' } })

const jsdiff = (): Diff => require('diff') as Diff

export function whyUnpatchable(file: string): string | undefined {
  const [relative, real] = [relativePath('.', file), realPathOf(file)]
  const isLinked = real && relativePath(realPathOf('.')!, real) !== relative
  if (isLinked || relative.startsWith('../') || path.isAbsolute(relative)) return reasons.outOfReach
  return readFact(file, ({ bytes }) => bytes.includes(0) || !Buffer.from(bytes.toString()).equals(bytes))
    ? reasons.notUtf8
    : undefined
}

/** git reads a name with a space up to a tab, and any other odd name as a C string. */
function headerName(name: string): string {
  const escaped = name.replace(/["\\\p{Cc}]/gu, (each) => `\\${each.charCodeAt(0).toString(8).padStart(3, '0')}`)
  return escaped !== name ? `"${escaped}"` : name.includes(' ') ? `${name}\t` : name
}

export function patchOf(file: string, text: string): string {
  // With its byte-order mark.
  const before = readFact(file, ({ bytes }) => bytes.toString())
  const [from, to] = ['a', 'b'].map((side) => headerName(`${side}/${relativePath('.', file)}`))
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = jsdiff()
  const after = (before?.startsWith('\ufeff') ? '\ufeff' : '') + text
  return createTwoFilesPatch(before === undefined ? '/dev/null' : from, to, before ?? '', after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  })
}

export const removedLines = (before: string, after: string): number =>
  jsdiff()
    .diffLines(before, after)
    .reduce((sum, { removed, count }) => sum + (removed ? count : 0), 0)
