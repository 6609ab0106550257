// Where entry points have a router each, a link is judged by the routes of the entry points that reach its file.
import type { AppRoutes } from '../app/app-routes'
import { reachedFrom } from '../app/routes/surveyed-app'

export interface EntryScope {
  /** Equal for files that see the same routes. */
  key: string
  /** Whether the routes that a file writes count. */
  takesRoutesOf(file: string): boolean
}

const WHOLE_APP: EntryScope = { key: '', takesRoutesOf: () => true }

/** Returns a function that finds a file's scope. In doubt, the scope is the whole app. */
export function entryScopes(app: AppRoutes): (file: string) => EntryScope {
  const { starts, generated, imports, own, isIncomplete } = app
  if (isIncomplete || starts.length < 2 || new Set(own.routerFiles).size < 2) return () => WHOLE_APP
  const reachOf = (files: string[]): Set<string> => reachedFrom(files, (file) => imports.get(file))
  const entries = starts.map(reachOf)
  const routed = entries.filter((files) => own.routerFiles.some((file) => files.has(file)))
  // An entry point with no router may run beside any other, and a marker's files may serve any.
  const shared = [reachOf(generated), ...entries.filter((files) => !routed.includes(files))]
  return (file) => {
    const own = routed.filter((files) => files.has(file))
    if (!own.length || shared.some((files) => files.has(file))) return WHOLE_APP
    return {
      key: own.map((files) => routed.indexOf(files)).join(),
      takesRoutesOf: (other) =>
        [...own, ...shared].some((files) => files.has(other)) || !routed.some((files) => files.has(other)),
    }
  }
}
