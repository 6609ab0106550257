// The tags that a package declares for editors: in `web-types`, in Vetur's list, or as `GlobalComponents`.
import { reasonOf } from '../../diagnostics/diagnostic'
import { absolutePath } from '../../paths'
import { readText } from '../../scan/read-file'
import { isPlainObject } from '../../plain-data'

export interface Manifest {
  name?: string
  'web-types'?: unknown
  vetur?: { tags?: unknown }
  dependencies?: object
  peerDependencies?: object
}

export interface DeclaredTag {
  name: string
  /** Unset where the package does not list them. */
  props?: string[]
}

/** Where packages keep the declaration that users add to their tsconfig. */
const TYPE_FILES = ['global.d.ts', 'volar.d.ts', 'components.d.ts', 'typings/global.d.ts', 'types/global.d.ts']

export function readJson(file: string): unknown {
  const text = readText(file)
  if (text === undefined) throw new Error('it was not found')
  return JSON.parse(text)
}

const textsIn = (values: unknown[]): string[] =>
  values.flat().filter((each): each is string => typeof each === 'string')

function inWebTypes(json: unknown): DeclaredTag[] {
  const html = (json as { contributions?: { html?: unknown } } | null)?.contributions?.html
  if (!isPlainObject(html)) throw new Error('it has no contributions.html')
  const lists = ['tags', 'elements', 'vue-components'].map((key) => html[key] ?? [])
  if (!lists.every(Array.isArray)) throw new Error('its tags are no list')
  return lists
    .flat()
    .filter(isPlainObject)
    .flatMap(({ name, aliases, attributes, props = attributes }) => {
      const listed = Array.isArray(props) && props.length ? textsIn(props.map((each) => each?.name)) : undefined
      return textsIn([name, aliases]).map((each) => ({ name: each, props: listed }))
    })
}

const named = (name: string): DeclaredTag => ({ name })

/** The keys of each `GlobalComponents` interface in a declaration file. */
export function inGlobalComponents(text: string): DeclaredTag[] {
  const bodies = [...text.matchAll(/\binterface\s+_?GlobalComponents\b[^{]*\{([^]*?)^[ \t]*\}/gm)]
  return bodies.flatMap(([, body]) =>
    [...body.matchAll(/(?:^|[;,])\s*['"]?([\w-]+)['"]?\??\s*:/gm)].map(([, name]) => named(name)),
  )
}

export function declaredTags(
  folder: string,
  manifest: Manifest,
  note: (file: string, reason: string) => void,
): DeclaredTag[] {
  function from(paths: unknown, read: (json: unknown) => DeclaredTag[]): DeclaredTag[] {
    return [paths ?? []].flat().flatMap((each) => {
      const file = absolutePath(folder, String(each))
      try {
        return read(readJson(file))
      } catch (error) {
        note(file, reasonOf(error))
        return []
      }
    })
  }
  return [
    ...from(manifest.vetur?.tags, (json) => Object.keys(json as object).map(named)),
    ...TYPE_FILES.flatMap((name) => inGlobalComponents(readText(absolutePath(folder, name)) ?? '')),
    // It comes last, and so wins: it alone has the props.
    ...from(manifest['web-types'], inWebTypes),
  ]
}
