import type { Bundle } from 'magic-string'
import { magicString, type Piece } from '../codegen/pieces'
import type { SourceMap } from './source-map'

/** Replaces the text from `start` to `end`. */
export interface Edit {
  start: number
  end: number
  pieces: Piece[]
}

export interface Spliced {
  code: string
  /** Made on demand, as many builds want none. */
  createMap(): SourceMap
}

export function splice(source: string, file: string, edits: Edit[]): Spliced {
  const { Bundle, default: MagicString } = magicString()
  const bundle: Bundle = new Bundle({ separator: '' })
  const original = new MagicString(source)
  const keep = (start: number, end: number): void => {
    if (start < end) bundle.addSource({ filename: file, content: original.snip(start, end) })
  }

  let at = 0
  for (const { start, end, pieces } of [...edits].sort((a, b) => a.start - b.start)) {
    keep(at, start)
    for (const piece of pieces) {
      if (typeof piece === 'string') bundle.append(piece)
      else bundle.addSource({ filename: piece.file, content: piece.content })
    }
    at = Math.max(at, end)
  }
  keep(at, source.length)

  return {
    code: bundle.toString(),
    createMap() {
      const {
        version,
        sources,
        sourcesContent = [],
        names,
        mappings,
      } = bundle.generateMap({ hires: 'boundary', includeContent: true })
      return { version, sources, sourcesContent, names, mappings }
    },
  }
}

/** Combines our source map with the `incoming` map of an earlier loader. */
export function chainMaps(map: unknown, file: string, incoming: unknown): unknown {
  if (!incoming) return map
  const remapping = require('@jridgewell/remapping') as (
    map: unknown,
    load: (source: string, context: { depth: number }) => unknown,
  ) => object
  const isFile = (source: string): boolean => source === file || file.endsWith(`/${source}`)
  return { ...remapping(map, (source, { depth }) => (depth === 1 && isFile(source) ? incoming : null)) }
}
