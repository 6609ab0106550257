// Decides on each tag that its own component does not register.
import path from 'node:path'
import { kebabCase, lookupKeysOf, pascalCase } from '../../components/spellings'
import { problems, type Problem } from '../../diagnostics/catalogue'
import { packageNameOf } from '../../app/source/packages'
import { addTo } from '../../maps'
import { requestPath } from '../../paths'
import type { AppProject, AppRoutes } from '../../app/app-routes'
import { isNativeTag } from '../../sfc/native-tags'
import { Nearest } from '../../nearest'
import { plainName, type Library, type Supply } from './libraries'
import type { Unreadable } from './registry'
import type { TagLookup } from './tag-lookup'
import type { TagUser } from './tag-reader'

/** Unset for a tag that something supplies. */
export type TagVerdict = { problem: Problem } | { doubt: Unreadable } | undefined

/** A package that is imported for its effect alone may register itself, as older libraries do. */
const BARE_IMPORT = /^[ \t]*(?:import\s*|require\(\s*)['"]([@\w][^'"]*)['"]/gm
const NO_PLUGIN = /\.(?:css|s[ac]ss|less|styl)$|^(?:core-js|@?babel|regenerator)/

function fits(tag: string, [start, ...rest]: string[] = ['', '']): boolean {
  return plainName(tag).startsWith(plainName(start)) && plainName(tag).endsWith(plainName(rest[rest.length - 1]))
}

export class TagJudge {
  /** For each file, the components that extend it. They may register what its template uses. */
  private readonly heirs = new Map<string, TagUser[]>()
  private selfInstalling?: Library[]
  private globalNames?: Nearest

  constructor(
    private readonly project: AppProject,
    private readonly app: AppRoutes,
    users: TagUser[],
    private readonly lookup: TagLookup,
    private readonly vue: number,
  ) {
    for (const user of users) for (const base of user.definedIn.slice(1)) addTo(this.heirs, base, user)
  }

  judge(tag: string, user: TagUser): TagVerdict {
    const { globals, configured, tools } = this.lookup
    const family = [user, ...(this.heirs.get(user.file) ?? [])]
    const isRegistered = family.some(
      ({ names, definedIn }) => lookupKeysOf(tag).some((key) => names.includes(key)) || configured.find(tag, definedIn),
    )
    if (isRegistered || globals.nameFor(tag) || tools.filesForTag(tag).length || this.isCustomElement(tag))
      return undefined

    const packages = [globals, ...family].flatMap((each) => [...each.packages])
    const installed = packages.map(([request, place]) =>
      this.lookup.libraries.find(request, path.posix.dirname(place.file)),
    )
    const resolved = tools.libraries.map((name) => this.lookup.libraries.find(name, this.project.context))
    if ([...installed, ...resolved].some((library) => library?.tags.has(plainName(tag)))) return undefined
    const { variable, unusedFrom } = user.tags.get(tag)!
    // An import that nothing uses was meant for this tag, whichever words another package has.
    const supplyOf = (library: Library | undefined, isPlugin = false): Supply => {
      if (!unusedFrom || !isPlugin || library?.manifest.name === packageNameOf(unusedFrom))
        return library?.supplies(tag, isPlugin)
      return library?.registers(tag) ? 'surely' : undefined
    }
    const supplies = installed.map((library, at) => supplyOf(library, packages[at][1].isPlugin))
    if (supplies.includes('surely') || this.findSelfInstalling().some((each) => supplyOf(each, true) === 'surely'))
      return undefined

    const doubts: Unreadable[] = [
      ...[globals, tools, ...family].flatMap(({ unreadable }) => unreadable).filter(({ name }) => fits(tag, name)),
      ...packages.flatMap(([request, place], at) => {
        const name = packageNameOf(request)
        if (supplies[at]) return { ...place, what: name }
        return installed[at] || /^(?:vue(?:-router|x)?$|pinia$|@vue\/)/.test(name)
          ? []
          : { ...place, what: `${name}, which is not installed,` }
      }),
    ]
    const files = this.lookup.filesNamed(tag)
    const isGlobal = (file: string): boolean =>
      globals.files.has(file) || configured.globals.some((each) => each.file === file)
    // The app's own component of that name says more than a plugin that might have one too.
    const doubt =
      doubts.find(({ mayTake }) => mayTake && files.some(mayTake)) ??
      (files.length && !files.some(isGlobal) ? undefined : doubts[0])
    if (doubt) return { doubt }
    const mayBeOther = globals.pluginWords.has(tag) || globals.pluginWords.has(pascalCase(tag))
    // Vue 2 hands `<Button>` to the browser, which takes it for its own.
    const isElement = this.vue === 2 && isNativeTag(tag.toLowerCase())
    if (mayBeOther || (isElement && !files.length && !variable)) return undefined
    if (variable) return { problem: problems.unregisteredImport(tag, variable) }
    const requests = files
      .filter((file) => file !== user.file && !isGlobal(file))
      .map((file) => requestPath(path.posix.dirname(user.file), file))
      .sort((a, b) => a.split('../').length - b.split('../').length)
    if (requests.length) return { problem: problems.unimportedTag(tag, requests[0]) }
    return { problem: problems.unknownTag(tag, this.nearestTo(tag, user, installed)) }
  }

  private isCustomElement(tag: string): boolean {
    const tests = this.lookup.globals.customElements
    return (
      this.project.config.isCustomElement(tag) ||
      tests.some((test) => (typeof test === 'string' ? tag.includes(test) : test.test(tag)))
    )
  }

  private findSelfInstalling(): Library[] {
    const { modules, reached } = this.app
    return (this.selfInstalling ??= [...reached].flatMap((file) =>
      [...(modules.textOf(file) ?? '').matchAll(BARE_IMPORT)].flatMap(([, request]) => {
        const isPackage = !NO_PLUGIN.test(request) && !modules.resolve(request, file)
        return (isPackage && this.lookup.libraries.find(request, path.posix.dirname(file))) || []
      }),
    ))
  }

  private nearestTo(tag: string, user: TagUser, installed: (Library | undefined)[]): string | undefined {
    const { globals, configured } = this.lookup
    const declared = (): string[] =>
      installed.flatMap((each) => [...(each?.tags.values() ?? [])].map(({ name }) => name))
    this.globalNames ??= new Nearest([...globals.byName.keys(), ...configured.names, ...declared()])
    const global = this.globalNames.within(tag, plainName)
    const name = new Nearest(user.names.concat(global ?? [])).within(tag, plainName)
    // Vue finds a name in PascalCase by either spelling, and one with hyphens only as it is.
    return name && (/[A-Z]/.test(tag) || /[A-Z]{2}/.test(name) ? name : kebabCase(name))
  }
}
