import type { Settings } from '../../options/settings'
import { withEncodingCheck } from '../../scan/encoding-check'
import type { Job } from '../../scan/job'
import type { Extract } from '../../scan/read-file'
import { SCRIPT, type SourceFile } from '../../scan/scan'
import { extractBlock, type BlockFields } from '../../sfc/route-block'
import { extractDefinition } from '../../define-page/definition'
import { extractRemarks, type Remark } from '../../define-page/unread-macros'

/** What a page's own file says about its route. */
export interface PageFields {
  block?: BlockFields
  definition?: BlockFields
  remarks?: Remark[]
}

const NO_FIELDS: PageFields = {}

/** Facts are cached by their extractor, so equal settings share one. */
const extractors = new Map<string, Extract<PageFields>>()

/** Returns a function that reads a page's route block and `definePage`, or gives `undefined` if the file is gone. */
export function pageReader(
  { routeBlockLang, versions }: Pick<Settings, 'routeBlockLang' | 'versions'>,
  job: Job,
): (file: SourceFile) => PageFields | undefined {
  const key = routeBlockLang + versions.vue
  if (!extractors.has(key)) {
    const extractFields: Extract<PageFields> = (content, file) => {
      const block =
        (file.endsWith('.vue') && extractBlock(content.text, file, routeBlockLang, versions.vue)) || undefined
      const definition = extractDefinition(content.text, file)
      const remarks = extractRemarks(content, file)
      return block || definition || remarks.length ? { block, definition, remarks } : NO_FIELDS
    }
    extractors.set(key, withEncodingCheck(extractFields, { isBundled: true }))
  }
  const extract = extractors.get(key)!
  return ({ path }) => (path.endsWith('.vue') || SCRIPT.test(path) ? job.disk.read(path, extract) : NO_FIELDS)
}

export function warnOfRemarks({ remarks = [] }: PageFields, page: SourceFile, hasMiddleware: boolean, job: Job): void {
  for (const { problem, file = page.path, line, isAboutMiddleware, isAboutLayout } of remarks)
    if (!isAboutLayout && (hasMiddleware || !isAboutMiddleware)) job.warn(problem, { file, line })
}
