import path from 'node:path'
import { listImportable, type Job } from '../scan/job'
import type { Settings } from '../options/normalize'
import { absolutePath } from '../paths'
import { extractFragment } from '../routes/colocated/fragments'
import { magicString, type Excerpt } from './code'
import { quote } from './literal'
import type { Scope } from './scope'

/** The request as the marker's file must write it, or `undefined` if it finds nothing beside the fragment. */
function rebase(request: string, isPrefix: boolean, fragment: string, scope: Scope, job: Job): string | undefined {
  // What follows the path is a query, or in a template the start of a file's name.
  const end = isPrefix ? request.lastIndexOf('/') : request.search(/\?|$/)
  const target = absolutePath(path.dirname(fragment), request.slice(0, end))
  return job.disk.canImport(target) ? scope.requestOf(target) + request.slice(end) : undefined
}

/** Each fragment as list items, in the user's own text. */
export function writeFragments(settings: Settings, scope: Scope, job: Job): Excerpt[] {
  return listImportable(settings, job).flatMap(({ path: file }) => {
    const fragment = job.disk.read(file, extractFragment)
    if (!fragment) return []
    const content = new (magicString().default)(fragment.text)
    for (const offset of fragment.dropped) content.remove(offset, offset + 1)
    // The last line may be a comment.
    content.append('\n')
    for (const offset of fragment.commas) {
      if (offset < fragment.text.length) content.prependRight(offset, ',')
      else content.append(',')
    }
    for (const { start, end, request, isPrefix } of fragment.requests) {
      const rebased = rebase(request, isPrefix, file, scope, job)
      // It goes between the user's own quotes, whichever of the three kinds they are.
      if (rebased) content.overwrite(start, end, quote(rebased).slice(1, -1).replace(/['`$]/g, '\\$&'))
    }
    return { file, content }
  })
}
