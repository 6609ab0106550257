// Build tools that register components or make routes without a line in the app's source.
import path from 'node:path'
import { fileNameOf } from '../../components/file-name'
import type { AppProject, AppRoutes } from '../../app/app-routes'
import { childPath, relativePath } from '../../paths'
import { manifestIn, plainName } from './libraries'
import type { Unreadable } from './registry'

const IMPORTS_OWN_COMPONENTS = /^(?:unplugin-vue-components|@nuxt\/components|nuxt(?:-edge|3)?|gridsome)$/
const IMPORTS_LIBRARY =
  /^(?:vuetify-loader|(?:webpack|vite)-plugin-vuetify|@quasar\/app(?:-\w+)?|vue-cli-plugin-quasar)$/
const MAKES_ROUTES =
  /^(?:nuxt(?:-edge|3)?|gridsome|unplugin-vue-router|vue-auto-routing|vue-cli-plugin-auto-routing|vite-plugin-(?:pages|vue-layouts.*))$/

export interface OtherTools {
  unreadable: Unreadable[]
  /** The packages that a tool may import components from. */
  libraries: string[]
  /** The files that a tool may import for a tag. */
  filesForTag(tag: string): string[]
  /** Whether a tool or the config imports the file by itself. */
  imports(file: string): boolean
}

function nearestManifest(folder: string): [file: string, names: string[]] {
  const manifest = manifestIn(folder) as Record<string, object> | undefined
  if (!manifest && folder !== path.posix.dirname(folder)) return nearestManifest(path.posix.dirname(folder))
  return [childPath(folder, 'package.json'), Object.keys({ ...manifest?.dependencies, ...manifest?.devDependencies })]
}

export function otherToolsOf({ context, config, plugin }: AppProject, { surveys }: AppRoutes): OtherTools {
  const [file, dependencies] = nearestManifest(context)
  const uses = (pattern: RegExp): string[] => dependencies.filter((name) => pattern.test(name))
  const strings = [...config.text.matchAll(/['"`]\.{0,2}\/?([\w@./-]+?)(?:\/?\*[^'"`]*)?\/?['"`]/g)].map(
    ([, text]) => `/${text}`,
  )
  const pathOf = (each: string): string => `/${relativePath(context, each)}`

  // Such a tool scans `components`, unless its options in the config name other folders.
  const folders = ['/components', ...strings.filter((text) => text !== '/src')]
  const isScanned = (each: string): boolean =>
    each.endsWith('.vue') && folders.some((folder) => pathOf(each).includes(`${folder}/`))
  const scanned = uses(IMPORTS_OWN_COMPONENTS).length ? [...surveys.keys()].filter(isScanned) : []
  const names = scanned.map((each) => plainName(fileNameOf(each)))
  // It may put the names of a file's folders before the file's own.
  function filesForTag(tag: string): string[] {
    const plain = plainName(tag).replace(/^lazy/, '')
    const inFolders = (each: string): boolean =>
      plainName(pathOf(each).replace(/(?:\/index)?\.vue$|\//g, '')).endsWith(plain)
    return scanned.filter((each, at) => names[at] === plain || (plain.endsWith(names[at]) && inFolders(each)))
  }
  const makesRoutes =
    uses(MAKES_ROUTES).length > 0 ||
    (!plugin && [...surveys.values()].some(({ requests }) => requests.includes('vue-router/auto-routes')))
  const unreadable: Unreadable[] = uses(IMPORTS_OWN_COMPONENTS).map((what) => ({ file, what }))
  const libraries = unreadable.length || uses(IMPORTS_LIBRARY).length ? dependencies : []
  if (config.hasExternalVue) unreadable.push({ file: config.file, what: 'a script beside the external Vue' })
  return {
    unreadable,
    libraries,
    filesForTag,
    imports: (each) =>
      (makesRoutes && /\/(?:pages|layouts)\//.test(pathOf(each))) ||
      strings.some((text) => text.endsWith('.vue') && each.endsWith(text.replace(/^\/@/, ''))),
  }
}
