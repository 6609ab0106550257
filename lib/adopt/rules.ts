// The options that a list's rule could have, from those that a person would try first to a table.
import path from 'node:path'
import { isIndex } from '../components/naming'
import { pascalCase } from '../components/spellings'
import { MARKER_KINDS } from '../options/marker-kinds'
import { isWithin, relativePath } from '../paths'
import { arrayDoc, objectDoc, wrapped, type CodeStyle, type Doc } from './edit/code-style'
import type { ListType, Registration, Trace } from './read/site'

/** Options as code. What is proved is the value of the very text that goes into the config. */
export type Options = Record<string, Doc>

export const optionsDoc = (options: Options): Doc =>
  objectDoc(Object.entries(options).map(([name, value]) => wrapped(`${name}: `, value)))

/** The source of a RegExp literal that matches just this text. Linters refuse needless escapes. */
export const patternOf = (text: string): string =>
  text
    .replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')
    .replace(/[\p{Cc}\u2028\u2029]/gu, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`)

const ONLY_AN_EXTENSION = /^(?:\^\\\/)?(?:\.[*+])?\\\.[\w|()]+\$?$/

/** The deepest folder with all files. An index file is known by the folder that it is in, so that is not yet the one. */
function homeOf(registrations: Registration[]): string {
  const folders = registrations.map(({ file, exported }) => {
    const isNamedByFolder = isIndex(path.parse(file!).name) && (!exported || exported === '*')
    return path.posix.dirname(isNamedByFolder ? path.posix.dirname(file!) : file!)
  })
  let [home] = folders
  while (!folders.every((each) => isWithin(home, each)) && home !== path.posix.dirname(home))
    home = path.posix.dirname(home)
  return home
}

export class Rules {
  private readonly files: string[]
  private readonly home: string
  /** The list's `require.context`. */
  private readonly loop: Trace['context']

  /** A table has its rows in the order of `registrations`. */
  constructor(
    private readonly type: ListType,
    private readonly registrations: Registration[],
    private readonly traces: Trace[],
    private readonly context: string,
    private readonly style: CodeStyle,
  ) {
    this.files = [...new Set(registrations.map(({ file }) => file!))]
    this.home = homeOf(registrations)
    this.loop = traces.find(({ context }) => context)?.context
  }

  /** The ways to pick the files by a pattern. */
  get scopes(): Options[] {
    const { files, style, loop } = this
    const extensions = [...new Set(files.map((file) => path.extname(file).slice(1)))].sort()
    const isUsual = extensions.every((each) => MARKER_KINDS[this.type].extensions!.includes(each))
    const kinds: Options = isUsual ? {} : { extensions: arrayDoc(extensions.map((each) => style.string(each))) }
    if (loop) {
      // The keys of a context start with `./`, and our paths with `/`.
      const source = loop.test.source.replace(/^\^?\\?\.\\\//, '^\\/')
      const test: Options = ONLY_AN_EXTENSION.test(source) ? {} : { test: `/${source}/${loop.test.flags}` }
      return [{ ...this.folder(loop.folder), ...(!loop.recursive && { recursive: 'false' }), ...kinds, ...test }]
    }
    const words = new Set(files.map((file) => /^(?:[A-Z][a-z]*(?=[A-Z])|[a-z]+-)/.exec(path.basename(file))?.[0]))
    const [word] = words.size === 1 ? words : []
    const limits: Options[] = [
      { recursive: 'false' },
      { test: '/^\\/[^/]+\\/index\\.\\w+$/' },
      ...(word ? [{ test: `/\\/${word}[^/]*$/` }] : []),
    ]
    const parent = path.posix.dirname(this.home)
    const folders = [this.home, parent].filter(
      (each) => each !== this.context && (each === this.home || isWithin(this.context, each)),
    )
    // One file shows no pattern.
    return [{}, ...(files.length > 1 ? limits : [])].flatMap((limit) =>
      folders.map((each) => ({ ...this.folder(each), ...kinds, ...limit })),
    )
  }

  get namings(): Options[] {
    const { style, type, loop } = this
    const named = (naming: string): Options => ({ naming: style.string(naming) })
    const slashed: Options[] = type === 'modules' ? [{ separator: style.string('/') }] : []
    const [usual, ...rare] = [...slashed, ...['file', 'folder', 'nuxt'].map(named)]
    // What loops do with a file in a subfolder, should one be added.
    const derived = [...(loop?.recursive ? [usual, {}] : [{}, usual]), ...rare]
    const goesByFile = loop && !this.traces.some(({ readsOwnNames }) => readsOwnNames)
    const ownNames: Options[] =
      type !== 'component' ? [{}] : goesByFile ? [{ ownNames: 'false' }, {}] : [{}, { ownNames: 'false' }]
    const stem = `${style.arrow.trim()}\n\tfile\n\t\t.replace(/^.*?([^/]+?)(\\/index)?\\.\\w+$/, ${style.string('$1')})`
    const cases = [
      `${stem}\n\t\t.replace(/\\B[A-Z]/g, ${style.string('-$&')})\n\t\t.toLowerCase()`,
      `${stem}\n\t\t.replace(/(?:^_?|[-_])(.)/g, (_, letter) => letter.toUpperCase())`,
    ]
    return [
      ...ownNames.flatMap((own) => derived.map((each) => ({ ...each, ...own }))),
      ...cases.map((naming) => ({ naming })),
    ]
  }

  /** The `prefix` that would turn the name which a rule gives to a file into the list's. */
  prefixFor(given: Registration): Options | undefined {
    const { name = '' } = this.registrations.find(({ file }) => file === given.file) ?? {}
    const rest = [given.name!, pascalCase(given.name!)].find((each) => name.endsWith(each) && name !== each)
    return rest && this.files.length > 1 && this.type !== 'modules'
      ? { prefix: this.style.string(name.slice(0, -rest.length)) }
      : undefined
  }

  get table(): Options {
    const { style } = this
    const rows = this.files.map((file) => {
      const names = [
        ...new Set(this.registrations.filter((each) => each.file === file).map(({ name }) => style.string(name!))),
      ]
      return wrapped(`${style.string(relativePath(this.home, file))}: `, names.length > 1 ? arrayDoc(names) : names[0])
    })
    return { ...this.folder(this.home), naming: objectDoc(rows, rows.length > 1) }
  }

  /** How the files load: eagerly or not, in which chunks, and with `webpackPrefetch`. */
  get loading(): Options {
    const { style, registrations } = this
    const lazy = registrations.filter((each) => each.lazy)
    if (!lazy.length) return {}
    const pathOf = ({ file }: Registration): string => style.string(`/${relativePath(this.context, file!)}`)
    const among = (some: Registration[], then = ''): Doc =>
      wrapped(style.arrow, arrayDoc([...new Set(some.map(pathOf))]), `.includes(file)${then}`)
    const [eager, sync, async] = [
      registrations.filter((each) => !each.lazy),
      style.string('sync'),
      style.string('async'),
    ]
    const mixed =
      eager.length < lazy.length ? among(eager, ` ? ${sync} : ${async}`) : among(lazy, ` ? ${async} : ${sync}`)
    const chunks = [
      ...new Set(lazy.flatMap((each) => (each.chunkName ? `${pathOf(each)}: ${style.string(each.chunkName)}` : []))),
    ]
    const prefetched = lazy.filter(({ prefetch }) => prefetch)
    return {
      importMode: eager.length ? mixed : async,
      chunkName: chunks.length ? wrapped(`${style.arrow}(`, objectDoc(chunks), ')[file]') : 'false',
      ...(prefetched.length > 0 && { prefetch: prefetched.length < lazy.length ? among(prefetched) : 'true' }),
    }
  }

  private folder(folder: string): Options {
    return { folder: this.style.string(relativePath(this.context, folder) || '.') }
  }
}
