// The names under which one component, or the whole app, registers components.
import { fileNameOf } from '../../components/file-name'
import { lookupKeysOf } from '../../components/spellings'
import { at, placeOf, type Code, type Place } from '../../app/source/located-code'
import { fileOfComponent } from '../../app/source/component-file'
import { partsOfValue } from '../../app/source/component-parts'
import { keysOf } from '../../app/source/lists'
import { visitOrigins } from '../../app/source/value-origins'
import { textsOf, textsOfValue, type Texts } from '../../app/source/texts'
import type { Values } from '../../app/source/expression-values'
import { isCall, isClass, lastNameOf, memberOf, valueOfProperty } from '../../syntax/nodes'
import { keyOf } from '../../syntax/parse'

/** Code that may register components under names which the source does not show. */
export interface Unreadable extends Place {
  /** What it is, for the user: "a plugin". */
  what: string
  /** Whether it may register that file of the app. */
  mayTake?(file: string): boolean
  /** What is known of the names. */
  name?: Texts
}

/** Where the app takes a package's components. */
export interface PackageUse extends Place {
  /** Set where the package registers them itself. Otherwise the app registers its exports. */
  isPlugin?: boolean
}

const OWN_NAME = /^(?:name|__name|componentName)$/

export class Registry {
  /** For each name, the way to the component's file. */
  readonly byName = new Map<string, () => string | undefined>()
  readonly unreadable: Unreadable[] = []
  /** The packages whose components are registered, by their requests. */
  readonly packages = new Map<string, PackageUse>()

  constructor(protected readonly values: Values) {}

  /** The name that Vue finds for a tag. */
  nameFor(tag: string): string | undefined {
    return lookupKeysOf(tag).find((key) => this.byName.has(key))
  }

  /** Registers a component under a name, as `.component(name, component)` or a computed key does. */
  add(name: Code, component: Code): void {
    const found = this.values.of(name)
    const isOwnName = (value: Code): boolean => OWN_NAME.test(memberOf(value.node)?.key ?? '')
    for (const value of found) {
      if (value.imported && !value.imported.file) {
        this.packages.set(value.imported.request, placeOf(name))
        continue
      }
      if (isOwnName(value)) {
        const holder = memberOf(value.node)!.object
        const owner = lastNameOf(holder) === 'options' ? (memberOf(holder)?.object ?? holder) : holder
        for (const each of this.values.of(at(value, owner))) this.addByOwnName(each, name)
        continue
      }
      for (const texts of textsOfValue(value, this.values)) {
        if (texts.length > 1) this.addUnreadable('a computed name', name, component, texts)
        // In a loop, the source does not show which name goes with which file.
        else this.byName.set(texts[0], () => (found.length > 1 ? undefined : fileOfComponent(component, this.values)))
      }
    }
  }

  /** Registers the entries of a `components` option. */
  addOption(option: Code, seen = new Set<unknown>()): void {
    for (const code of this.values.of(option)) {
      const { node, imported } = code
      if (seen.size === seen.add(imported ? `${imported.request} ${imported.name}` : node).size) continue
      if (code.isChanged) this.addUnreadable('a list that is filled later', code, option)
      if (imported && !imported.file) this.packages.set(imported.request, placeOf(option))
      else if (node.type === 'ObjectExpression' && !imported) {
        for (const each of node.properties) {
          const component = at(code, valueOfProperty(each))
          if (each.type === 'SpreadElement') this.addOption(at(code, each.argument), seen)
          else if (each.computed) this.add(at(code, each.key), component)
          else this.byName.set(keyOf(each) ?? '', () => fileOfComponent(component, this.values))
        }
      } else if (isCall(node) && lastNameOf(node.callee) === 'assign')
        for (const each of node.arguments) this.addOption(at(code, each), seen)
      else {
        const keys = keysOf(code, this.values)
        if (!keys) this.addUnreadable('a computed list', option, option)
        for (const key of keys ?? [])
          this.byName.set(
            key,
            () => this.values.property(code, key)?.map((each) => fileOfComponent(each, this.values))[0],
          )
      }
    }
  }

  /**
   * Records code that registers components under unknown names. `source` is the expression that gives those components.
   */
  addUnreadable(what: string, site: Code, source: Code, name?: Texts): void {
    let files: Set<string> | undefined
    const mayTake = (file: string): boolean => (files ??= this.filesBehind(source)).has(file)
    this.unreadable.push({ ...placeOf(site), what, mayTake, name })
  }

  /** The app's files that an expression may give. */
  protected filesBehind(source: Code): Set<string> {
    const files = new Set<string>()
    const request = (_: unknown, found: string[]): void => found.forEach((file) => files.add(file))
    // What a component imports for itself is not registered with it.
    const code = ({ module }: Code): boolean => module.file === source.module.file || !module.file.endsWith('.vue')
    for (const start of [source, ...this.values.of(source)]) visitOrigins(start, this.values.modules, { request, code })
    return files
  }

  /** For `Vue.component(Card.name, Card)`. */
  private addByOwnName(component: Code, site: Code): void {
    const { imported } = component
    if (imported && !imported.file) return void this.packages.set(imported.request, placeOf(site))
    const file = fileOfComponent(component, this.values)
    const { definitions, unknown } = partsOfValue(component, this.values)
    const names = ownNamesOf(definitions, this.values)
    if (names.some(({ length }) => length > 1) || (!names.length && unknown.length))
      return this.addUnreadable('a computed name', site, component)
    // `<script setup>` names a component after its file, or after an attribute that a plugin reads.
    const attribute = /<script[^>]*\sname=["']([^"']+)/.exec(this.values.modules.textOf(file) ?? '')?.[1]
    for (const name of names.length ? names.flat() : [attribute ?? fileNameOf(file)]) this.byName.set(name, () => file)
  }
}

/** The `name` of a component's options, or else the name of its class. */
export function ownNamesOf(definitions: Code[], values: Values): Texts[] {
  const declared = definitions.flatMap((each) => values.property(each, 'name') ?? []).slice(0, 1)
  const classes = definitions.flatMap(({ node }) => (isClass(node) && node.id ? [[node.id.name]] : []))
  return [...declared.flatMap((each) => textsOf(each, values)), ...classes.slice(0, 1)]
}
