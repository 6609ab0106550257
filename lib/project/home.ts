import path from 'node:path'
import { isWithin, relativePath } from '../paths'
import { fixedFolder } from '../scan/globs'
import { statOf } from '../scan/listing'
import type { Project } from './project'

/**
 * Returns the folder that virtual modules appear to be in. It is beside the app's pages or layouts, so a rule with
 * `include: 'src'` matches them and their imports resolve like the app's own.
 */
export function homeOf({ context, plugin: { pages, layouts } = {} }: Project): string {
  const candidates = [pages?.dirs, pages?.pagesDir, pages?.folder, layouts?.layoutsDirs, 'src/pages'].flat()
  for (const candidate of candidates) {
    if (!candidate) continue
    const dir = typeof candidate === 'string' ? candidate : candidate.dir
    if (dir.startsWith('!')) continue
    const folder = fixedFolder(context, dir)
    const home =
      isWithin(context, path.dirname(folder)) && path.dirname(folder) !== context ? path.dirname(folder) : folder
    const isOwn = isWithin(context, home) && !relativePath(context, home).includes('node_modules')
    if (isOwn && statOf(home)?.isDirectory()) return home
  }
  return context
}
