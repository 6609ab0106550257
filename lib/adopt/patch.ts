// The diff for `git apply`. It has no `diff --git` line, with which git would take the paths from the top of the
// repository, and pass over the patch in silence in any other folder.
import { reasons } from '../diagnostics/reasons-to-stay'
import { absolutePath, isWithin, relativePath } from '../paths'
import { realPathOf } from '../scan/listing'
import { readFact } from '../scan/read-file'

type Diff = typeof import('diff', { with: { 'resolution-mode': 'require' } })

const jsdiff = (): Diff => require('diff') as Diff

/** A file's text, with its byte-order mark. */
const storedText = (file: string): string => readFact(file, ({ bytes }) => bytes.toString())!

export function whyUnpatchable(file: string): string | undefined {
  const root = realPathOf('.')!
  const relative = relativePath(absolutePath('.', '.'), file)
  if (!isWithin(absolutePath('.', '.'), file) || realPathOf(file) !== absolutePath(root, relative))
    return reasons.outOfReach
  return readFact(file, ({ bytes }) => Buffer.from(bytes.toString()).equals(bytes) && !bytes.includes(0))
    ? undefined
    : reasons.notUtf8
}

/** git reads a name with a space up to a tab, and any other odd name as a C string. */
function headerName(name: string): string {
  const escaped = name.replace(/["\\\p{Cc}]/gu, (each) => `\\${each.charCodeAt(0).toString(8).padStart(3, '0')}`)
  return escaped !== name ? `"${escaped}"` : name.includes(' ') ? `${name}\t` : name
}

export function patchOf(file: string, text: string): string {
  const before = storedText(file)
  const [from, to] = ['a', 'b'].map((side) => headerName(`${side}/${relativePath('.', file)}`))
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = jsdiff()
  const after = (before.startsWith('\ufeff') ? '\ufeff' : '') + text
  return createTwoFilesPatch(from, to, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  })
}

export const removedLines = (before: string, after: string): number =>
  jsdiff()
    .diffLines(before, after)
    .reduce((sum, { removed, count }) => sum + (removed ? count : 0), 0)
