import { stateOf } from '../routers/state.js'
import type { Router } from '../public-types.js'

/** Forgets the kept page at a path, or all of them. The one on the screen goes when it is left. */
export function dropKeptPages(router: Router, path?: string): void {
  stateOf(router).droppers.forEach((drop) => drop(path))
}
