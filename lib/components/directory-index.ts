import type { SourceFile } from '../scan/scan'

export interface IndexEntry {
  fileName: string
  relativePath: string
  files?: IndexEntry[]
}

/** The files as a tree. Folders of the same path, from several scanned folders, are merged. */
export function directoryIndex(files: SourceFile[]): IndexEntry[] {
  const top: IndexEntry[] = []
  const folders = new Map([['', top]])

  function add(relativePath: string, children?: IndexEntry[]): void {
    const slash = relativePath.lastIndexOf('/')
    const parent = relativePath.slice(0, Math.max(slash, 0))
    if (!folders.has(parent)) add(parent, [])
    if (children) folders.set(relativePath, children)
    folders
      .get(parent)!
      .push({ fileName: relativePath.slice(slash + 1), relativePath, ...(children && { files: children }) })
  }

  for (const file of files) add(file.relative)
  return top
}
