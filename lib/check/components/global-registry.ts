// What the app's own code registers for every template: `.component()`, `.mixin()`, `.use()` and custom elements.
import type { CallExpression, Node } from '@babel/types'
import { at, placeOf, type Code, type Place } from '../../app/source/located-code'
import { partsOfValue } from '../../app/source/component-parts'
import { requestsOf } from '../../app/source/module-requests'
import { visitOrigins } from '../../app/source/value-origins'
import { isVue } from '../../app/source/vue-app'
import type { SourceModule } from '../../app/source/source-module'
import type { Values } from '../../app/source/expression-values'
import { textOf } from '../../syntax/literals'
import { isCall, isClass, isFunction, lastNameOf, memberOf } from '../../syntax/nodes'
import { walk } from '../../syntax/parse'
import { Registry } from './registry'

const MAY_REGISTER =
  /\.\s*(?:component|mixin|use|install|define)\s*\(|\(\s*(?:Vue|app)\s*[,)]|ignoredElements|isCustomElement|\.components\b/

export class GlobalRegistry extends Registry {
  /** The files that are registered, under whichever name. */
  readonly files = new Set<string>()
  /** The texts and patterns that the app tells custom elements by. */
  readonly customElements: (string | RegExp)[] = []
  /** The words in the options of plugins, any of which a plugin may take for a tag. */
  readonly pluginWords = new Set<string>()

  constructor(values: Values, files: Iterable<string>) {
    super(values)
    for (const module of values.modules.withText(MAY_REGISTER, files))
      for (const program of module.programs) walk(program, (node) => this.read(node, module))
  }

  private read(node: Node, module: SourceModule): void {
    const changed = node.type === 'AssignmentExpression' ? memberOf(node.left) : undefined
    if (node.type === 'AssignmentExpression' && changed) {
      const value = { node: node.right, module }
      if (/^(?:ignoredElements|isCustomElement)$/.test(changed.key ?? '')) this.readCustomElements(value)
      else if (changed.key && this.isRegistryEntry({ node: node.left, module }))
        this.byName.set(changed.key, () => undefined)
    } else if (isCall(node) && node.arguments.length) this.readCall({ node, module }, node)
  }

  private readCall(call: Code, { callee, arguments: nodes }: CallExpression): void {
    const [method, [first, second, ...rest]] = [memberOf(callee), nodes.map((each) => at(call, each))]
    const [key, receiver] = [method?.key, method ? lastNameOf(method.object) : '']
    if (key === 'component' && second) {
      this.add(first, second)
      for (const each of this.values.of(second)) this.addFilesOf(each)
    } else if (key === 'define' && receiver === 'customElements') this.add(first, second ?? first)
    else if (receiver === 'ignoredElements')
      [first, second ?? [], rest].flat().forEach((each) => this.readCustomElements(each))
    else if (key === 'mixin')
      for (const each of partsOfValue(first, this.values).definitions)
        for (const option of this.values.property(each, 'components') ?? []) this.addOption(option)
    else if (key === 'use' && isVue(at(call, method!.object), this.values))
      this.readPlugin(first, second, placeOf(call))
    // As in `Kit.install(Vue)` and `setUpKit(app)`.
    else if (first.node.type === 'Identifier' && /^(?:Vue|app)$/.test(first.node.name))
      for (const request of this.packagesOf(at(call, method?.object ?? callee)))
        this.packages.set(request, { ...placeOf(call), isPlugin: true })
  }

  /**
   * Options that are written in place, and a second name for a global, register no file. What their code uses may lead,
   * through an API client and the router, to every view.
   */
  private addFilesOf(component: Code): void {
    const hasNoFile = component.node.type === 'ObjectExpression' || this.isRegistryEntry(component)
    if (component.imported || !hasNoFile) for (const file of this.filesBehind(component)) this.files.add(file)
  }

  /** As in `Vue.options.components.Card`. */
  private isRegistryEntry(code: Code): boolean {
    const registry = memberOf(memberOf(code.node)?.object ?? code.node)
    return registry?.key === 'components' && isVue(at(code, registry.object), this.values)
  }

  /** The packages that a value comes from, or that make it. */
  private packagesOf(code: Code, depth = 0): string[] {
    return this.values.of(code).flatMap((value) => {
      const { node, imported } = value
      if (imported) return imported.file ? [] : imported.request
      const inner = isCall(node) || node.type === 'NewExpression' ? node.callee : memberOf(node)?.object
      return inner && depth < 10 ? this.packagesOf(at(value, inner), depth + 1) : []
    })
  }

  /** One of the app's own plugins needs no reading here: its `.component()` calls are met in its file. */
  private readPlugin(plugin: Code, options: Code | undefined, place: Place): void {
    for (const value of this.values.of(plugin)) {
      const { node, imported } = value
      const packages = this.packagesOf(value)
      const isOwn = imported?.file || isFunction(node) || isClass(node) || node.type === 'ObjectExpression'
      const isOwnInstance =
        node.type === 'NewExpression' && this.values.of(at(value, node.callee)).every((each) => isClass(each.node))
      if (!packages.length && !isOwn && !isOwnInstance) this.addUnreadable('a plugin', plugin, plugin)
      for (const request of packages) this.packages.set(request, { ...place, isPlugin: true })
      const given = 'arguments' in node && !imported ? node.arguments.map((each) => at(value, each)) : []
      if (packages.some((request) => !/^(?:vue-router|vuex|pinia|vue-i18n)\b/.test(request)))
        for (const each of [...given, options ?? []].flat()) this.readPluginOptions(each)
    }
  }

  private readPluginOptions(options: Code): void {
    for (const value of this.values.of(options)) {
      for (const key of ['components', 'aliases'])
        for (const option of this.values.property(value, key) ?? []) this.addOption(option)
      walk(value.node, (node) => !requestsOf(node).length && this.pluginWords.add(textOf(node) ?? ''))
    }
  }

  private readCustomElements(value: Code): void {
    const code = ({ node }: Code): boolean => {
      if (node.type === 'RegExpLiteral')
        this.customElements.push(new RegExp(node.pattern, node.flags.replace(/[gy]/g, '')))
      else if (textOf(node)) this.customElements.push(textOf(node)!)
      return true
    }
    visitOrigins(value, this.values.modules, { code })
  }
}
