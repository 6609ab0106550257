import { problems } from '../diagnostics/catalogue'
import type { LayoutSettings } from '../options/settings'
import { runJob, type Job } from '../scan/job'
import type { SourceFile } from '../scan/scan'
import { locateField } from '../sfc/route-block'
import { escapeRegExp } from '../syntax/regexp'
import { isPlainObject } from '../plain-data'
import { pageReader, warnOfRemarks } from '../routes/tree/page-fields'
import { middlewareNames, withMiddlewareInMeta } from '../routes/tree/middleware-fields'
import { warnOfStrayKeys } from '../routes/tree/stray-keys'

export interface LayoutFields {
  /** It guards the pages in the layout. */
  middleware: string[]
  /** Whether it calls `definePage`. */
  isDefined: boolean
}

/**
 * Reads the middleware from a layout's route block or `definePage`. Other fields, and any fault in them, only get a
 * warning.
 */
export function readLayoutFields(file: SourceFile, settings: LayoutSettings, job: Job): LayoutFields {
  const { hasMiddleware } = settings
  const { value = {}, errors } = runJob((own) => pageReader(settings, own)(file), job)
  for (const { problem, location } of errors) job.warn(problem, location)
  warnOfRemarks(value, file, hasMiddleware, job)
  const middleware = [value.block, value.definition].flatMap((given) => {
    if (!given) return []
    warnOfStrayKeys(given, file.path, hasMiddleware, job)
    const { meta, middleware: _, ...others } = withMiddlewareInMeta(given)
    const { middleware: names, ...otherMeta } = isPlainObject(meta) ? meta : { middleware: undefined }
    const used = hasMiddleware ? middlewareNames(names) : names === undefined && []
    const unused = [...Object.keys(others), ...Object.keys(otherMeta), ...(used ? [] : ['middleware'])]
    if (unused.length) job.warn(problems.unusedInLayout(unused[0]), locateField(file.path, escapeRegExp(unused[0])))
    return used || []
  })
  return { middleware: [...new Set(middleware)], isDefined: !!value.definition || errors.length > 0 }
}
