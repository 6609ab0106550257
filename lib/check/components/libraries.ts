// Whether a package that the app installs supplies a tag. Its code is searched only if what it declares falls short.
import path from 'node:path'
import { attempt } from '../../diagnostics/diagnostic'
import { packageFolderOf, packageNameOf } from '../../app/source/packages'
import type { Unread } from '../../app/source/source-module'
import { cached } from '../../maps'
import { childPath, isWithin } from '../../paths'
import { sourceFiles } from '../../project/source-files'
import { readText } from '../../scan/read-file'
import { declaredTags, inGlobalComponents, readJson, type DeclaredTag, type Manifest } from './declared-tags'

/** `perhaps`: its code has the word, or builds names that start so, but nothing shows that it is a component's. */
export type Supply = 'surely' | 'perhaps' | undefined

const REGISTERS = /\.component\s*\(|\[['"]component['"]\]\s*\(|customElements\s*\.\s*define\s*\(/
const NAMED = /(?:\b_*name['"]?\s*[:=]|(?:\.component|\.define|component['"]\])\s*\()\s*\\?['"`]([a-z][\w-]*)\\?['"`]/gi
const WORD = /['"`]([a-z][\w-]{1,50})(?=\\?['"`]|\$\{)|\b([a-z]?[A-Z]\w{1,50})\b/g
const REQUEST = /\b(?:from|import|require)\s*\(?\s*['"]((?:@[\w.-]+\/)?\w[\w.-]*)/g
const NO_CODE = /^(?:tests?|examples?|demos?|docs?|locales?|lang|coverage)$/

/** Normalizes a name, so that `PriceTag` and `price-tag` compare equal. */
export const plainName = (name: string): string => name.replace(/[-_]/g, '').toLowerCase()

interface Code {
  registers: boolean
  /** Each with whether a call is seen to register it. */
  names: Map<string, boolean>
  words: Set<string>
  /** The packages for Vue that it depends on and imports. */
  parts: Library[]
}

export class Library {
  private knownCode?: Code
  private knownTags?: Map<string, DeclaredTag>

  constructor(
    private readonly folder: string,
    readonly manifest: Manifest,
    private readonly libraries: Libraries,
  ) {}

  /** The tags that the package declares, by `plainName`. */
  get tags(): Map<string, DeclaredTag> {
    const note = (file: string, reason: string): unknown => this.libraries.unread.push({ file, reason })
    return (this.knownTags ??= new Map(
      declaredTags(this.folder, this.manifest, note).map((tag) => [plainName(tag.name), tag]),
    ))
  }

  /**
   * Whether the package supplies a tag. Without `isPlugin`, the app registers the package's exports itself, so any name
   * in its code may be a tag.
   */
  supplies(tag: string, isPlugin: boolean, seen = new Set<Library>()): Supply {
    if (seen.size === seen.add(this).size) return undefined
    const name = plainName(tag)
    if (this.tags.has(name)) return 'surely'
    const { registers, names, words, parts } = (this.knownCode ??= this.readCode())
    const inParts = parts.map((each) => each.supplies(tag, isPlugin, seen))
    if (!isPlugin && (names.has(name) || words.has(name))) return 'surely'
    if ((registers && names.has(name)) || inParts.includes('surely')) return 'surely'
    const prefix = /^[a-z]+(?=-)|^[A-Z][a-z]*(?=[A-Z])/.exec(tag)?.[0].toLowerCase()
    const isHinted =
      words.has(name) ||
      (!!prefix && (words.has(`${prefix}-`) || (words.has(prefix) && words.has(name.slice(prefix.length)))))
    // Its list of tags cannot be read, and its code names none.
    if (this.libraries.unread.some(({ file }) => isWithin(this.folder, file)) && !names.size) return 'perhaps'
    return ((registers || !isPlugin) && !this.tags.size && isHinted) || inParts.includes('perhaps')
      ? 'perhaps'
      : undefined
  }

  /** Whether the package declares the tag, or registers it by a name that is written out. */
  registers(tag: string): boolean {
    const { names, parts } = (this.knownCode ??= this.readCode())
    return !!names.get(plainName(tag)) || parts.some((each) => each.tags.has(plainName(tag)))
  }

  private readCode(): Code {
    const code: Code = { registers: false, names: new Map(), words: new Set(), parts: [] }
    const requests = new Set<string>()
    for (const file of sourceFiles(this.folder, (folder) => !NO_CODE.test(path.basename(folder)))) {
      const text = attempt(() => readText(file)) ?? ''
      if (/\.d\.[cm]?ts$/.test(file)) {
        for (const tag of inGlobalComponents(text))
          if (!this.tags.has(plainName(tag.name))) this.tags.set(plainName(tag.name), tag)
        continue
      }
      code.registers ||= REGISTERS.test(text)
      for (const [all, name] of text.matchAll(NAMED))
        code.names.set(plainName(name), all.includes('(') || !!code.names.get(plainName(name)))
      for (const [, name] of text.matchAll(REQUEST)) requests.add(name)
      if (this.tags.size) continue
      for (const [, quoted, word = quoted] of text.matchAll(WORD))
        code.words.add(word.endsWith('-') ? word : plainName(word))
    }
    for (const name of this.tags.keys()) code.names.set(name, true)
    code.registers ||= this.tags.size > 0
    const needed = Object.keys({ ...this.manifest.dependencies, ...this.manifest.peerDependencies })
    code.parts = needed
      .flatMap((name) => (requests.has(name) && this.libraries.find(name, this.folder)) || [])
      .filter(({ manifest }) =>
        /vue/.test(JSON.stringify([manifest.name, manifest.peerDependencies, manifest.dependencies])),
      )
    return code
  }
}

/** The installed packages, each read once. */
export class Libraries {
  /** The declarations that could not be read. */
  readonly unread: Unread[] = []
  private readonly folders = new Map<string, string | undefined>()
  private readonly byFolder = new Map<string, Library>()

  /** Finds the installed package for a request. It leaves out Vue's own packages, whose components are built in. */
  find(request: string, from: string): Library | undefined {
    const name = packageNameOf(request)
    if (!name || /^(?:vue$|@vue\/)/.test(name)) return undefined
    const folder = cached(this.folders, `${name} ${from}`, () => packageFolderOf(name, from))
    return folder ? cached(this.byFolder, folder, () => new Library(folder, manifestIn(folder) ?? {}, this)) : undefined
  }
}

export function manifestIn(folder: string): Manifest | undefined {
  try {
    return readJson(childPath(folder, 'package.json')) as Manifest
  } catch {
    return undefined
  }
}
