// Git Bash rewrites an argument that starts with a slash into a Windows path before Node sees it. This undoes that.
import path from 'node:path'

/** The usual folders of Git for Windows and MSYS2, for a shell that does not name its own. */
const HOME = /^[a-z]:(?:\/[^/]+)*?\/(?:scoop\/apps\/git\/[^/]+|(?:Portable)?Git|msys(?:2|32|64))(?=\/|$)/i

/** Gives `/users/5` for `C:/Program Files/Git/users/5`, and `/u/5` for `U:/5`. */
export function asTyped(argument: string, shellFolder = process.env.EXEPATH): string {
  if (!/^[a-z]:[\\/]/i.test(argument)) return argument
  const given = argument.replace(/\\/g, '/')
  const named =
    shellFolder &&
    path.win32
      .resolve(shellFolder)
      .replace(/\\/g, '/')
      .replace(/(?:\/usr)?\/bin$/i, '')
  const home = named && `${given}/`.toLowerCase().startsWith(`${named.toLowerCase()}/`) ? named : HOME.exec(given)?.[0]
  return home ? given.slice(home.length) || '/' : `/${given[0].toLowerCase()}${given.slice(2)}`
}
