import type { Versions } from '../options/versions'
import type { Job } from '../scan/job'
import type { Extract } from '../scan/read-file'
import { extractFacts } from './component-facts'
import type { Import } from './import-modes'

/** A .vue file nearly always exports an object or a call, and is then not worth parsing. */
const MAY_EXPORT_FUNCTION = /\bexport\s+default\s+(?![{\s]|defineComponent\b)/

const mayBeFunctional: Extract<boolean> = (content, file) =>
  (!file.endsWith('.vue') || MAY_EXPORT_FUNCTION.test(content.text)) && extractFacts(content, file).mayBeFunctional

/**
 * Flags an eager page that may be a functional component. Routers 4 and 5 would mistake a plain function for a lazy
 * loader.
 */
export function routeComponentOf(imported: Import, { router }: Versions, job: Job): Import {
  const isMarked = !imported.lazy && router > 3 && job.disk.read(imported.file.path, mayBeFunctional)
  return isMarked ? { ...imported, mayBeFunctional: true } : imported
}
