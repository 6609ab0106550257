export interface SourceMap {
  version: number
  sources: string[]
  sourcesContent: (string | null)[]
  names: string[]
  mappings: string
}
