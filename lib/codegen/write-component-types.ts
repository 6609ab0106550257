// The part of the `dts` file that types components and directives.
import path from 'node:path'
import { pascalCase } from '../components/spellings'
import { requestPath } from '../paths'
import type { OnDemandAsset } from '../project/component-list'
import type { TypesModel } from '../project/types-model'
import { quote } from './literal'

type Source = OnDemandAsset['source']
type Named = [name: string, source: Source]

/** Globals of TypeScript's DOM types that the `globals` package lacks, and that could be a component's name. */
const NEWER_GLOBALS =
  /^(?:Clipboard|CookieStore|External|FileSystem|Geolocation|Highlight|Lock|Navigation|Scheduler|\w+Timeline|ViewTransition|WakeLock)$/

/** In TSX a tag is a variable, which cannot have the name of one of the browser's. */
function canBeVariable(name: string): boolean {
  const { builtin, browser, node } = require('globals') as Record<'builtin' | 'browser' | 'node', object>
  const isTaken = [builtin, browser, node].some((globals) => name in globals) || NEWER_GLOBALS.test(name)
  return /^\p{Lu}[\p{ID_Continue}$]*$/u.test(name) && !isTaken
}

export function writeComponentTypes(models: TypesModel[], directory: string): string[] {
  function typeOf(source: Source): string {
    // TypeScript finds its own files without the extension, and refuses it.
    const request = (file: string): string => requestPath(directory, file).replace(/\.tsx?$/, '')
    if ('file' in source) return `typeof import(${quote(request(source.file))})[${quote(source.exported ?? 'default')}]`
    return `typeof import(${quote(path.isAbsolute(source.from) ? request(source.from) : source.from)})[${quote(source.name)}]`
  }
  const imported = (wanted: OnDemandAsset['kind'], prefix: string): Named[] =>
    models
      .flatMap(({ onDemand }) => onDemand)
      .flatMap(({ kind, name, source }) => (kind === wanted ? [[prefix + name, source]] : []))
  const components = models.flatMap((model) => model.components)
  const importedTags = [...imported('component', 'Lazy'), ...imported('component', '')]
  const tags = new Map([...components.map((each): Named => [each.name, each]), ...importedTags])
  const spellings = new Map(
    components.flatMap((each) => each.spellings.filter((key) => !tags.has(key)).map((key): Named => [key, each])),
  )
  const directives = new Map([
    ...models
      .flatMap((model) => model.directives)
      .flatMap((each) => [each.name, ...each.spellings].map((key): Named => [`v${pascalCase(key)}`, each])),
    ...imported('directive', 'v'),
  ])
  const delivered = components.filter(({ onDemand }) => onDemand)
  const variables = new Map([
    ...delivered.flatMap((each) => [each.name, ...each.spellings].map((key): Named => [key, each])),
    ...importedTags,
  ])

  const block = (head: string, lines: string[]): string[] =>
    lines.length ? [`${head} {`, ...lines.map((line) => `  ${line}`), '}'] : []
  const members = (types: Map<string, Source>): string[] =>
    [...types].map(([key, source]) => `${quote(key)}: ${typeOf(source)}`)
  const interfaces = [
    // Inherited, so that a library's declaration of the same name wins, as its component does.
    ...block(`interface GlobalComponents${spellings.size ? ' extends SecondSpellings' : ''}`, members(tags)),
    ...block('interface GlobalDirectives', members(directives)),
  ]
  const constants = [...variables]
    .filter(([name]) => canBeVariable(name))
    .map(([name, source]) => `const ${name}: ${typeOf(source)}`)
  return [
    ...(interfaces.length ? ['import "vue"'] : []),
    ...block('interface SecondSpellings', members(spellings)),
    ...block('declare module "vue"', interfaces),
    ...block('declare global', constants),
  ]
}
