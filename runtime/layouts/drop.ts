import { stateOf } from '../routers/state.js'
import type { Router } from '../public-types.js'

/** Forgets the kept page at an address, or all of them. A path with no `?` stands for each of its queries. The page on the screen goes when it is left. */
export function dropKeptPages(router: Router, path?: string): void {
  stateOf(router).droppers.forEach((drop) => drop(path))
}
