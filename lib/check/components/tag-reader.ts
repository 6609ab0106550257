// Gathers, a file at a time, the tags that a component does not register for itself.
import { isTakenByVue } from '../../components/on-demand/taken-names'
import { lookupKeysOf } from '../../components/spellings'
import type { Place } from '../../app/source/located-code'
import type { SourceModule } from '../../app/source/source-module'
import type { Values } from '../../app/source/expression-values'
import { declaredBy, freeVariables } from '../../syntax/scopes'
import { isNativeTag } from '../../sfc/native-tags'
import { chainOf, type Element } from '../elements'
import { LocalRegistry } from './local-registry'
import type { PackageUse, Unreadable } from './registry'

/** What is kept of a component once its syntax tree is gone. */
export interface TagUser {
  file: string
  /** Each tag once, with the script's variable of its name, and that variable's request if it is an unused import. */
  tags: Map<string, Place & { variable?: string; unusedFrom?: string }>
  names: string[]
  definedIn: string[]
  packages: Map<string, PackageUse>
  unreadable: Unreadable[]
}

/** Browsers still know these, and Vue's list does not. */
const OLD_ELEMENT =
  /^(?:acronym|applet|big|center|dir|font|frame(?:set)?|marquee|menuitem|nobr|noframes|search|strike|tt|xmp)$/
const BUILT_IN = /^(?:slot|Component|router-?(?:link|view)|Router(?:Link|View))$/

function tagOf(element: Element, vue: number): [tag: string, attribute?: string] | undefined {
  const { name, attributes } = element
  const around = chainOf(element.parent)
  // Such content belongs to the component around it.
  if (around.some((each) => each.attributes.has('inline-template'))) return undefined
  const takesIs = vue === 2 || /^[cC]omponent$/.test(name)
  const named = attributes.get('is')
  if (named && (takesIs || named.startsWith('vue:'))) return [named.replace(/^vue:/, ''), 'is']
  if (takesIs && (attributes.has(':is') || attributes.has('v-bind:is'))) return undefined
  const isForeign =
    name.includes(':') || (/^[a-z]/.test(name) && around.some((each) => /^(?:svg|math)$/.test(each.name)))
  // A component may be a part of a drawing, with the `<svg>` in its parent.
  return isForeign || isNativeTag(name) ? undefined : [name]
}

function unusedImportOf(variable: string, { programs }: SourceModule): string | undefined {
  const statements = programs.flatMap(({ body }) => body)
  const owner = statements.find((each) => declaredBy(each).includes(variable))
  const uses = statements.flatMap((each) => (each === owner ? [] : freeVariables(each)))
  const isUsed = uses.some(({ identifier }) => identifier.name === variable)
  return owner?.type === 'ImportDeclaration' && !isUsed ? owner.source.value : undefined
}

export class TagReader {
  readonly users = new Map<string, TagUser>()
  /** The files of templates that the build compiles, as with `<template src>`. */
  readonly templateFiles = new Set<string>()
  checked = 0

  constructor(
    private readonly values: Values,
    private readonly vue: number,
  ) {}

  read(module: SourceModule, elements: Element[]): void {
    const { file, text } = module
    for (const each of elements) if (each.attributes.has('ref')) this.templateFiles.add(each.placeOf().file)
    // With no template of its own, a component may still register what the template of its base uses.
    if (!elements.length && !(/\bextends?\b|[mM]ixins/.test(text) && text.includes('components'))) return
    const registry = new LocalRegistry(module, this.values, this.vue)
    const { byName, definedIn, packages, unreadable } = registry
    // Vue 2 looks the tags of a functional template up in whichever component uses it.
    if (/^<template[^>]*\sfunctional[\s>]/m.test(text))
      unreadable.push({ file, what: 'the parent of a functional template', mayTake: () => true })
    const variables = module.programs.flatMap(({ body }) => body.flatMap(declaredBy))
    const tags: TagUser['tags'] = new Map()
    for (const element of elements) {
      const [tag, attribute] = tagOf(element, this.vue) ?? []
      if (!tag || isTakenByVue('component', tag, this.vue) || OLD_ELEMENT.test(tag) || BUILT_IN.test(tag)) continue
      this.checked++
      // `<Form.Item>` is a property of `Form`.
      if (tags.has(tag) || registry.nameFor(tag) || registry.nameFor(tag.split('.')[0])) continue
      const variable = lookupKeysOf(tag).find((key) => variables.includes(key))
      const unusedFrom = variable && unusedImportOf(variable, module)
      tags.set(tag, { ...element.placeOf(attribute), variable, unusedFrom })
    }
    this.users.set(file, { file, tags, names: [...byName.keys()], definedIn, packages, unreadable })
  }
}
