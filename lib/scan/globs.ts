import { problems } from '../diagnostics/catalogue'
import { Diagnostic } from '../diagnostics/diagnostic'
import { MAX_DEPTH, MAX_FILES } from '../limits'
import { absolutePath, childPath, relativePath } from '../paths'
import { portableGlob } from '../windows-patterns'
import { nearestFolder, type Footprint } from './footprint'
import { listFolder, statOf } from './listing'

const GLOB = /[*?{[]|[!+@]\(/

/** Returns the part of a folder option before its first glob. A name that exists on disk is never taken for a glob. */
export function fixedFolder(context: string, dir: string): string {
  const pattern = absolutePath(context, dir)
  const base = nearestFolder(pattern)
  const parts = relativePath(base, pattern).split('/')
  const end = parts.findIndex((part) => GLOB.test(part))
  return end < 0 ? pattern : absolutePath(base, parts.slice(0, end).join('/'))
}

/**
 * Splits a glob that ends in an extension into its folders and the glob below them. The folders keep no `*` at their end,
 * so that `parts/*\/index.vue` names its files after their subfolders.
 */
export function splitFileGlob(pattern: string): { folders: string; files: string } | undefined {
  const found = /^(.*?)\/((?:\*\*?\/)*[^/]*\.(?:\w+|\*|\{[\w,]+\}|@?\([\w|]+\)))$/.exec(pattern)
  const isGlob = found && GLOB.test(relativePath(nearestFolder(pattern), pattern))
  return isGlob ? { folders: found[1], files: found[2] } : undefined
}

export function globMatcher(globs: string[]): (path: string) => boolean {
  if (!globs.length) return () => false
  const picomatch = require('picomatch') as typeof import('picomatch')
  // Bare parentheses are a route group's name, where picomatch would see a RegExp group.
  const prepared = globs.map((glob) =>
    portableGlob(glob)
      .replace(/^\.?\//, '')
      .replace(/(?<![!+@*?\\])\(([^()|]*)\)/g, '\\($1\\)'),
  )
  const matches = picomatch(prepared, { dot: true })
  return (path) => matches(path)
}

/**
 * The folders that an absolute path or glob stands for. The part that exists is never read as a glob,
 * so the project's own path may hold any character.
 */
export function expandFolder(pattern: string, footprint: Footprint): string[] {
  const base = nearestFolder(pattern)
  if (base === pattern) return [pattern]
  const rest = relativePath(base, pattern)
  if (!GLOB.test(rest)) {
    footprint.addMissing(pattern)
    return []
  }

  const found = new Set<string>()
  let visited = 0
  function expand(folder: string, parts: string[], depth: number): void {
    if (++visited > MAX_FILES) throw new Diagnostic(problems.tooManyFiles('folders'), { file: pattern })
    if (depth > MAX_DEPTH) throw new Diagnostic(problems.foldersTooDeep(), { file: folder })
    if (!parts.length) return void found.add(folder)
    footprint.folders.add(folder)
    const [part, ...below] = parts
    const literal = childPath(folder, part)
    if (statOf(literal)?.isDirectory()) return expand(literal, below, depth + 1)
    if (!GLOB.test(part)) return
    if (part === '**') expand(folder, below, depth)
    // The scan itself takes everything below a folder that was found.
    if (part === '**' && !below.length) return
    const matches = globMatcher([part])
    for (const { name, isFolder, target } of listFolder(folder)) {
      // `**` follows no links, which could lead in a circle.
      if (!isFolder || !matches(name) || (part === '**' && target)) continue
      expand(childPath(folder, name), part === '**' ? parts : below, depth + 1)
    }
  }
  footprint.roots.add(base)
  expand(base, rest.split('/'), 0)
  return [...found].sort()
}
