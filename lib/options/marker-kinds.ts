import type { LoaderOptions } from './public-options'

export type MarkerType = LoaderOptions['type']

/** Where a marker stands. */
export type Position = 'statements' | 'array' | 'object'

/** What Vue registers by name. Each is also the method that does it. */
export type Registrable = 'component' | 'directive' | 'filter'

export interface MarkerKind {
  marker: string
  /** Unset: any. */
  extensions?: string[]
  positions: Position[]
  /** What the marker becomes. `entries` are files under their names. */
  gives: 'entries' | 'routes' | 'index'
  /** What registers the entries, for a marker among statements. */
  method?: Registrable
}

const SCRIPTS = ['js', 'ts']

export const MARKER_KINDS: Record<MarkerType, MarkerKind> = {
  component: { ...registeredBy('component'), extensions: ['vue'] },
  directive: registeredBy('directive'),
  filter: registeredBy('filter'),
  routing: { marker: '// <ROUTING>', extensions: ['vue'], positions: ['statements', 'array'], gives: 'routes' },
  modules: { marker: '// <modules>', extensions: SCRIPTS, positions: ['array', 'object'], gives: 'entries' },
  index: { marker: '// <index>', positions: ['array'], gives: 'index' },
}

function registeredBy(method: Registrable): MarkerKind {
  return {
    marker: `// <${method}>`,
    extensions: SCRIPTS,
    positions: ['statements', 'object'],
    gives: 'entries',
    method,
  }
}
