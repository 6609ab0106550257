import path from 'node:path'
import type { Settings } from '../../options/settings'
import { absolutePath } from '../../paths'
import { withEncodingCheck } from '../../scan/encoding-check'
import { orReport, type Job } from '../../scan/job'
import { listImportable } from '../../importable/list-files'
import type { Span } from '../../syntax/parse'
import { splitRequest } from '../../syntax/relative-requests'
import { extractFragment, type Fragment } from './fragments'

export interface FragmentFile {
  file: string
  fragment: Fragment
  /** The requests that find something beside the fragment: its path, and the text that follows the path. */
  found: (Span & { target: string; rest: string })[]
}

const readFragment = withEncodingCheck(extractFragment)

export function listFragments(settings: Settings, job: Job): FragmentFile[] {
  return listImportable(settings, job).flatMap(({ path: file }) => {
    const fragment = orReport(job, () => job.disk.read(file, readFragment))
    if (!fragment) return []
    const found = fragment.requests.flatMap((request) => {
      const [relative, rest] = splitRequest(request)
      const target = absolutePath(path.dirname(file), relative)
      return job.disk.canImport(target) ? { start: request.start, end: request.end, target, rest } : []
    })
    return { file, fragment, found }
  })
}
