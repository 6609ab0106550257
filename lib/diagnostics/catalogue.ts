import { commands } from './areas/command-problems'
import { components } from './areas/component-problems'
import { files } from './areas/file-problems'
import { guards } from './areas/guard-problems'
import { hosts } from './areas/host-problems'
import { markers } from './areas/marker-problems'
import { options } from './areas/option-problems'
import { pages } from './areas/page-problems'
import { routes } from './areas/route-problems'

export type { Problem } from './problem'

/** Everything that a build or the command line can report. */
export const problems = {
  ...options,
  ...files,
  ...markers,
  ...components,
  ...routes,
  ...pages,
  ...guards,
  ...hosts,
  ...commands,
}
