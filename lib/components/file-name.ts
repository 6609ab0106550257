import path from 'node:path'

/** The name that a component would most likely have: its file's, or for an index file, its folder's. */
export function fileNameOf(file: string): string {
  const { name, dir } = path.posix.parse(file)
  return name.toLowerCase() === 'index' ? path.posix.basename(dir) : name
}
