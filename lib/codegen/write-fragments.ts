import type { FragmentFile } from '../routes/colocated/fragment-files'
import { magicString, type Excerpt } from './pieces'
import { inAnyQuotes } from './literal'
import type { Scope } from './scope'

/** Writes each fragment as items of the route list, keeping the user's own text for the source map. */
export function writeFragments(fragments: FragmentFile[], scope: Scope): Excerpt[] {
  return fragments.map(({ file, fragment, found }) => {
    const content = new (magicString().default)(fragment.text)
    for (const offset of fragment.dropped) content.remove(offset, offset + 1)
    // The last line may be a comment.
    content.append('\n')
    for (const offset of fragment.commas) {
      if (offset < fragment.text.length) content.prependRight(offset, ',')
      else content.append(',')
    }
    for (const { start, end, target, rest } of found)
      content.overwrite(start, end, inAnyQuotes(scope.requestOf(target) + rest))
    return { file, content }
  })
}
