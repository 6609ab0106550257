import path from 'node:path'
import { OTHER_LANG } from '../../diagnostics/areas/page-problems'
import { problems } from '../../diagnostics/catalogue'
import { Diagnostic, lineAt } from '../../diagnostics/diagnostic'
import { MAX_BYTES } from '../../limits'
import { withEncodingCheck } from '../../scan/encoding-check'
import { orReport, type Job } from '../../scan/job'
import type { Extract } from '../../scan/read-file'
import type { SourceFile } from '../../scan/scan'
import { blockLanguages, TAB_INDENT, type Fail } from '../../sfc/block-languages'
import { checkExpansion, locateField } from '../../sfc/route-block'
import { isPlainObject } from '../../plain-data'
import { middlewareNames, withMiddlewareInMeta } from './middleware-fields'
import { warnOfStrayKeys } from './stray-keys'

export interface FolderSettings {
  file: string
  meta: Record<string, unknown>
}

const extractFields: Extract<{ meta?: Record<string, unknown>; middleware?: unknown }> = ({ text }, file) => {
  const fail: Fail = ({ cause, fix }, line = 1) => {
    // The parsers are those of route blocks.
    const reworded = (message: string): string => message.replace('route block', '_folder file')
    throw new Diagnostic({ cause: reworded(cause), fix: fix.replace(OTHER_LANG, '') }, { file, line })
  }
  if (Buffer.byteLength(text) > MAX_BYTES) fail(problems.tooLarge('The _folder file'))
  // People put comments into JSON, and tabs before YAML.
  const content = text.replace(/\r\n?/g, '\n').replace(/^[ \t]+/gm, (indent) => indent.replace(/\t/g, '    '))
  // If it still does not parse, a tab among lines that are indented with spaces is the likely cause.
  const tab = /^ +\S/m.test(text) ? text.search(TAB_INDENT) : -1
  const failYaml: Fail = (problem, line) =>
    tab >= 0 && problem.fix.endsWith(OTHER_LANG) ? fail(problems.tabInYaml(), lineAt(text, tab)) : fail(problem, line)
  const isYaml = /\.ya?ml$/i.test(file)
  const parse = blockLanguages.get(isYaml ? 'yaml' : 'json5')!
  const fields = content.trim() ? parse(content, isYaml ? failYaml : fail) : undefined
  if (fields === undefined) return {}
  if (!isPlainObject(fields)) return fail(problems.folderFileShape())
  checkExpansion(fields, fail)
  const stray = Object.keys(fields).find((key) => !['meta', 'middleware', '$schema'].includes(key))
  if (stray !== undefined) fail(problems.folderFileShape(stray), locateField(file, stray.replace(/\W/g, '.')).line)
  const meta = fields.meta ?? {}
  if (!isPlainObject(meta)) return fail(problems.folderFileShape(), locateField(file, 'meta').line)
  if (!middlewareNames(meta.middleware) || !middlewareNames(fields.middleware))
    fail(problems.invalidField('meta.middleware', 'a name or a list of names'), locateField(file, 'middleware').line)
  return { meta, middleware: fields.middleware }
}

const readFields = withEncodingCheck(extractFields)

/** Reads the `_folder` files. Returns a function that lists those above a page, outermost first. */
export function readFolderSettings(
  files: string[],
  hasMiddleware: boolean,
  job: Job,
): (page: SourceFile) => FolderSettings[] {
  const byFolder = new Map<string, FolderSettings>()
  for (const file of new Set(files)) {
    const meta = orReport(job, () => {
      const found = job.disk.read(file, readFields)
      if (!found) throw new Diagnostic(problems.deadFolderFile(), { file })
      if (found.middleware !== undefined && !hasMiddleware)
        throw new Diagnostic(problems.folderFileShape('middleware'), locateField(file, 'middleware'))
      warnOfStrayKeys(found, file, hasMiddleware, job)
      return withMiddlewareInMeta(found).meta
    })
    const first = byFolder.get(path.dirname(file))
    if (first) job.fail(problems.secondFolderFile(path.basename(first.file)), { file })
    else byFolder.set(path.dirname(file), { file, meta: meta ?? {} })
  }

  const chains = new Map<string, FolderSettings[]>()
  function chainOf(folder: string): FolderSettings[] {
    if (!chains.has(folder)) {
      const [above, own] = [path.dirname(folder), byFolder.get(folder)]
      chains.set(folder, [...(above === folder ? [] : chainOf(above)), ...(own ? [own] : [])])
    }
    return chains.get(folder)!
  }
  return (page) => (byFolder.size ? chainOf(path.dirname(page.path)) : [])
}
