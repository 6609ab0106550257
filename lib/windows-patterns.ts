// On Windows, `path.join` puts backslashes into patterns, where they would otherwise escape the next character.
import nodePath from 'node:path'

type PathModule = Pick<typeof nodePath, 'sep'>

const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}' }

/** An opening bracket is escaped only if its closing one is. */
function escapesBracket(pattern: string, at: number): boolean {
  const closer = CLOSERS[pattern[at + 1]]
  return !!closer && pattern[pattern.indexOf(closer, at) - 1] === '\\'
}

/**
 * Converts a Windows glob to forward slashes. In `path.join('users', '\\[id\\].vue')` one backslash is both separator
 * and escape, so the slash there is optional.
 */
export function portableGlob(glob: string, { sep }: PathModule = nodePath): string {
  if (sep === '/') return glob
  return glob.replace(/\\(?![\])}])/g, (_, at: number) => {
    const next = glob[at + 1] ?? ''
    if (!escapesBracket(glob, at) && !/[.+!@$^|]/.test(next)) return '/'
    const before = glob.slice(0, at)
    if (/^!?$|\/$/.test(before)) return '\\'
    if (/^(?:[.]{1,2})$/.test(before) || before.endsWith('**')) return /[[({]/.test(next) ? '/\\' : '/'
    // Such as `@(a|b)`.
    return /[+!@]/.test(next) && glob[at + 2] === '(' ? '/' : '{/,}\\'
  })
}

/**
 * If a string option looks like a Windows path, returns the source of a RegExp that matches that path with forward
 * slashes.
 */
export function asPathPattern(text: string, { sep }: PathModule = nodePath): string | undefined {
  if (sep === '/') return undefined
  const pattern = text.replace(/\\\\|\\(?![\])}.*+?^$|/]|[dDwWsS][+*?{])/g, (found, at: number) => {
    if (found.length > 1) return found
    return escapesBracket(text, at) ? '/?\\' : '/'
  })
  // Tools differ in how they spell a drive.
  const anyDrive = (drive: string): string => `[${drive.toLowerCase()}${drive.toUpperCase()}]`
  return pattern === text ? undefined : pattern.replace(/^[a-z](?=:\/)/i, anyDrive)
}

/** Converts a route's backslashes to slashes, except inside parentheses, which hold a parameter's RegExp. */
export function portableRoute(route: string, { sep }: PathModule = nodePath): string {
  return sep === '/'
    ? route
    : route.replace(/:\w+\((?:\\.|\((?:\\.|[^()])*\)|[^()])*\)|\\/g, (found) => (found === '\\' ? '/' : found))
}
