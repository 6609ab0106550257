import type MagicString from 'magic-string'
import type { Settings } from '../options/settings'

/** Text taken from one of the user's files, which the source map points back into. */
export interface Excerpt {
  file: string
  content: MagicString
}

/**
 * A statement, or list items with their final comma. A string is ours, and may be joined with
 * others on one line; it holds line breaks only for a reader's sake, or inside a user's function.
 */
export type Piece = string | Excerpt

/** The browser code that generated code imports. Each is a file in `runtime/entries/`. */
export const RUNTIME_MODULES = [
  'layouts',
  'hot',
  'lazy',
  'on-demand',
  'globals-vue2',
  'globals-vue3',
  'records',
  'define-page',
  'middleware',
  'layout-view-vue2',
  'layout-view-vue3',
  'kept-view-vue2',
  'kept-view-vue3',
] as const
export type RuntimeModule = (typeof RUNTIME_MODULES)[number]

export interface DeferredPage {
  /** An absolute path, with the request's query if it has one. */
  file: string
  /** The folder that `request` starts at. */
  directory: string
  request: string
}

/** What generated code has to know of the build that it goes into. */
export interface Bundling {
  /** Names that no chunk may take. */
  entryNames?: string[]
  /** Whether the module may get hot updates. */
  hot?: boolean
  /** Whether it may be for a unit test. */
  mayBeTested?: boolean
  /** Set where lazy pages are compiled on their first visit. It takes note of a page, and gives its id, unless it is excluded. */
  deferPage?(file: string): string | undefined
  /** Whether the build takes the call out of this page. */
  removesDefinePage?(file: string): boolean
  /** Set where no plugin is there to deliver global components with the templates that use them. */
  lacksTagImports?: boolean
  /** In a build with hot updates: the request for the module with a rule's imports of globals on demand. */
  importsRequestOf?(settings: Settings): string | undefined
  /** Under Jest, compiled code cannot use `import()`. */
  lacksImportCalls?: boolean
  runtimeRequest(name: RuntimeModule): string
}

export function magicString(): typeof import('magic-string') {
  return require('magic-string') as typeof import('magic-string')
}
