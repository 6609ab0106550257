import path from 'node:path'
import type { NamingOption } from './public-options'
import type { FileSettings, NamedFiles, NameTable } from './settings'

/** Adds how the files are named. A table takes its files whatever their kind. */
export function withNaming(files: FileSettings, naming: NamingOption, prefix = '', separator = '-'): NamedFiles {
  if (typeof naming !== 'object') return { ...files, naming, prefix, separator }
  const table: NameTable = new Map()
  for (const [key, names] of Object.entries(naming)) {
    const row = key
      .replace(/\\/g, '/')
      .replace(/^\.?\//, '')
      .normalize()
    table.set(row, [table.get(row) ?? [], names || []].flat())
  }
  const listed = [...table.keys()].map((row) => path.extname(row)).filter(Boolean)
  const extensions = [...new Set([...(files.extensions ?? []), ...listed])]
  return { ...files, extensions, takesEveryScript: true, naming: table, prefix, separator }
}
