import type { Node } from '@babel/types'
import type { Versions } from '../options/versions'
import type { Job } from '../scan/job'
import type { Extract } from '../scan/read-file'
import type { Import } from './import-modes'
import { defaultExportOf } from '../syntax/default-export'
import { programsOf } from '../syntax/parse'

/** A .vue file nearly always exports an object or a call, and is then not worth parsing. */
const MAY_EXPORT_FUNCTION = /\bexport\s+default\s+(?![{\s]|defineComponent\b)/

/** An eager file may export a function that loads the page, which the router has to go on calling. */
function isLoader(node: Node, text: string): boolean {
  if (!/Function/.test(node.type)) return false
  return (node as { async?: boolean }).async || /\bimport\s*\(|\bPromise\b/.test(text.slice(node.start!, node.end!))
}

const mayBeFunctional: Extract<boolean> = ({ text }, file) => {
  if (file.endsWith('.vue') && !MAY_EXPORT_FUNCTION.test(text)) return false
  const value = programsOf(text, file)?.map(defaultExportOf).find(Boolean)
  return !value || (value.type !== 'ObjectExpression' && !isLoader(value, text))
}

/**
 * Flags an eager page that may be a functional component. Routers 4 and 5 would mistake a plain function for a lazy
 * loader.
 */
export function routeComponentOf(imported: Import, { router }: Versions, job: Job): Import {
  const isMarked = !imported.lazy && router > 3 && job.disk.read(imported.file.path, mayBeFunctional)
  return isMarked ? { ...imported, mayBeFunctional: true } : imported
}
