import { commands } from './areas/commands'
import { components } from './areas/components'
import { files } from './areas/files'
import { guards } from './areas/guards'
import { hosts } from './areas/hosts'
import { markers } from './areas/markers'
import { options } from './areas/options'
import { pages } from './areas/pages'
import { routes } from './areas/routes'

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
