// Structural types that Routers 3, 4 and 5 all satisfy, so that the runtime depends on none of them.

export interface RouteRecord {
  path: string
  name?: string | symbol | null
  component?: unknown
  components?: Record<string, unknown> | null
  children?: readonly RouteRecord[]
  meta?: object
  alias?: string | readonly string[]
  redirect?: unknown
  props?: unknown
  beforeEnter?: unknown
}

/** A record as the router keeps it. */
export interface LiveRecord extends RouteRecord {
  /** Router 3 only. */
  parent?: LiveRecord
  /** Set on the copy of a record that serves an alias: `matchAs` in Router 3, `aliasOf` in later ones. */
  matchAs?: string
  aliasOf?: LiveRecord
}

export interface RouteLocation {
  path: string
  fullPath: string
  hash: string
  query: Record<string, unknown>
  params: Record<string, unknown>
  matched: LiveRecord[]
}

export interface Router {
  beforeEach(guard: never): unknown
}
