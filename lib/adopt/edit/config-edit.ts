// Adds rules and the plugin to a webpack or Rspack config, to vue.config.js or to webpack.mix.js.
import path from 'node:path'
import type { Node } from '@babel/types'
import type MagicString from 'magic-string'
import type { AppProject, AppRoutes } from '../../app/app-routes'
import { Values } from '../../app/source/expression-values'
import { at, type Code } from '../../app/source/located-code'
import { requestsOf } from '../../app/source/module-requests'
import { SourceModule } from '../../app/source/source-module'
import { lastOf } from '../../built-ins'
import { magicString } from '../../codegen/pieces'
import { reasons } from '../../diagnostics/reasons-to-stay'
import { nextToken } from '../../markers/parse-marked'
import { childPath } from '../../paths'
import { readText } from '../../scan/read-file'
import { hasModuleSyntax } from '../../syntax/default-export'
import { isFunction, lastNameOf } from '../../syntax/nodes'
import { childrenOf, walk } from '../../syntax/parse'
import { escapeRegExp } from '../../syntax/regexp'
import { declaredBy } from '../../syntax/scopes'
import { arrayDoc, CodeStyle, indentAt, objectDoc, wrapped, type Doc } from './code-style'
import { configObjectsOf, otherConfigs } from './config-objects'

const PACKAGE = 'vue-registration-webpack-plugin'
const PLUGIN = 'new VueRegistrationPlugin()'

export class UneditableConfig extends Error {
  constructor(
    readonly file: string,
    reason = reasons.computedConfig,
  ) {
    super(reason)
  }
}

/** The fields of a webpack config that hold these rules, and the plugin. */
export const fieldsDoc = (rules: Doc[], addsPlugin: boolean): Doc[] => [
  wrapped('module: ', objectDoc([wrapped('rules: ', arrayDoc(rules))], true)),
  ...(addsPlugin ? [`plugins: [${PLUGIN}]`] : []),
]

/** The requests in a statement, at any depth. */
function requestsIn(statement: Node): unknown[] {
  const requests: unknown[] = []
  walk(statement, (node) => requests.push(...requestsOf(node)))
  return requests
}

export class ConfigEdit {
  /** The other configs that it left alone, though they may build Vue files. */
  readonly untouched: string[] = []
  private readonly values: Values
  private readonly edits = new Map<SourceModule, MagicString>()
  private readonly additions = new Map<Node, { list: Code; docs: Set<Doc> }>()

  constructor(
    private readonly project: AppProject,
    private readonly app: AppRoutes,
    private readonly rules: Doc[],
    private readonly style: CodeStyle,
  ) {
    this.values = new Values(app.modules, false)
  }

  /** Returns the new texts by file, or throws an `UneditableConfig`. `isShared`: every entry leads to every marker. */
  apply(isShared: boolean): Map<string, string> {
    const { config, otherTool, context } = this.project
    const [{ file }, name] = [config, path.basename(config.file)]
    if (otherTool) throw new UneditableConfig(otherTool, reasons.otherTool)
    // A new vue.config.js would hide the options in package.json, and is CommonJS.
    const canBeNew = !/"vue"\s*:\s*\{|"type"\s*:\s*"module"/.test(readText(childPath(context, 'package.json')) ?? '')
    const blank = `module.exports = {}${this.style.semicolon}${this.style.lineEnd}`
    const module = this.app.modules.get(file) ?? (canBeNew ? new SourceModule(file, blank) : undefined)
    if (!module || module.faults.length || name.startsWith('rsbuild.')) throw new UneditableConfig(file)
    if (/\.mix\.c?js$/.test(name)) this.editMix(module)
    else if (name.startsWith('vue.config.')) this.objectsOf(module).forEach((each) => this.editVueCli(each))
    else this.editWebpack(module, isShared)

    for (const { list, docs } of this.additions.values()) this.append(list, [...docs])
    for (const each of new Set([module, ...this.edits.keys()]))
      if (/\.(?:module|rules|configureWebpack)\s*=[^=]/.test(each.text))
        throw new UneditableConfig(each.file, reasons.replacedRules)
    return new Map([...this.edits].map(([each, code]) => [each.file, this.withImport(each, code)]))
  }

  private objectsOf(module: SourceModule, takesLists = true): Code[] {
    const onList = (): void => {
      if (!takesLists) throw new UneditableConfig(module.file, reasons.severalConfigs)
    }
    const objects = module.mainValue && configObjectsOf({ node: module.mainValue, module }, this.values, onList)
    if (!objects) throw new UneditableConfig(module.file)
    return objects
  }

  /** A production config that lacked the rules would build an app with no components, and say nothing. */
  private editWebpack(chosen: SourceModule, isShared: boolean): void {
    const { modules, starts } = this.app
    const objects = this.objectsOf(chosen, isShared)
    const edited = new Set(objects.map(({ module }) => module.file))
    const entry = new RegExp(
      `\\b(?:${starts
        .flat()
        .map((file) => escapeRegExp(path.parse(file).name))
        .join('|')})(?:\\.\\w+)?['"\`]`,
    )
    for (const module of otherConfigs(chosen.file, this.project.context).flatMap((file) => modules.get(file) ?? [])) {
      const requests = module.programs.flatMap(requestsIn).filter((each) => typeof each === 'string')
      const files = [module.file, ...requests.flatMap((request) => modules.filesFor(request, module.file))]
      const texts = files.map((file) => modules.textOf(file) ?? '')
      const isBuiltOnEdited = files.some((file) => edited.has(file))
      // A part that is merged into an edited config would bring the rules a second time.
      if (isBuiltOnEdited || !/\bentry\b/.test(texts.join())) continue
      if (texts.some((text) => entry.test(text))) objects.push(...this.objectsOf(module, isShared))
      else if (/vue/i.test(texts.join())) this.untouched.push(module.file)
    }
    for (const object of objects) this.editObject(object)
  }

  private editObject(config: Code): void {
    this.addAt(config, ['module', 'rules'], this.rules)
    if (!this.project.plugin) this.addAt(config, ['plugins'], [PLUGIN])
  }

  private editVueCli(config: Code): void {
    const found = this.values.property(config, 'configureWebpack')
    if (!found) throw new UneditableConfig(config.module.file)
    const [written] = found
    if (!written)
      return this.add(config, [wrapped('configureWebpack: ', objectDoc(fieldsDoc(this.rules, !this.project.plugin)))])
    const [hook, other] = this.values.of(written)
    const { node, module } = hook
    const parameter = isFunction(node) && node.body.type === 'BlockStatement' && node.params[0]
    if (other) throw new UneditableConfig(config.module.file)
    if (!parameter || parameter.type !== 'Identifier') {
      const objects = configObjectsOf(hook, this.values)
      if (!objects) throw new UneditableConfig(module.file)
      return objects.forEach((each) => this.editObject(each))
    }
    const style = this.styleOf(module)
    const margin = indentAt(module.text, node.start!) + style.indent
    const calls = this.rules.map((rule) => wrapped(`${parameter.name}.module.rules.push(`, rule, ')'))
    if (!this.project.plugin) calls.push(`${parameter.name}.plugins.push(${PLUGIN})`)
    const lines = calls.map((call) => style.lineEnd + margin + style.print(call, margin) + style.semicolon)
    const isOnOneLine = /^[ \t]*[^\s/]/.test(module.text.slice(node.body.start! + 1))
    this.codeOf(module).appendLeft(node.body.start! + 1, lines.join('') + (isOnOneLine ? style.lineEnd + margin : ''))
  }

  /** Mix merges what each call of `webpackConfig` gets. */
  private editMix(module: SourceModule): void {
    const [mix] = module.programs[0].body.filter((each) => requestsIn(each).includes('laravel-mix')).flatMap(declaredBy)
    if (!mix) throw new UneditableConfig(module.file)
    const style = this.styleOf(module)
    const call = wrapped(`${mix}.webpackConfig(`, objectDoc(fieldsDoc(this.rules, !this.project.plugin)), ')')
    const gap = style.lineEnd.repeat(module.text.endsWith('\n') ? 1 : 2)
    this.codeOf(module).append(gap + style.print(call) + style.semicolon + style.lineEnd)
  }

  /** Adds items to the array that the keys lead to, and writes what is missing of the way there. */
  private addAt(holder: Code, [key, ...rest]: string[], items: Doc[]): void {
    const written = holder.imported ? undefined : this.values.property(holder, key)
    if (!written) throw new UneditableConfig(holder.module.file)
    const inner = rest.length ? objectDoc([wrapped(`${rest[0]}: `, arrayDoc(items))], true) : arrayDoc(items)
    if (!written.length) this.add(holder, [wrapped(`${key}: `, inner)], key)
    for (let value of written.flatMap((each) => this.values.of(each))) {
      if (rest.length) this.addAt(value, rest, items)
      else {
        // As in `[…].filter(Boolean)` and `[…].concat(more)`.
        while (value.node.type === 'CallExpression' && /^(?:filter|concat)$/.test(lastNameOf(value.node.callee)))
          [value] = this.values.of(at(value, (value.node.callee as { object: Node }).object))
        if (value.imported || value.node.type !== 'ArrayExpression') throw new UneditableConfig(value.module.file)
        this.add(value, items)
      }
    }
  }

  /** Two configs may share a list, which gets each item once. */
  private add(list: Code, docs: Doc[], key?: string): void {
    const known = this.additions.get(list.node)?.docs ?? new Set()
    const hasKey = key && [...known].some((doc) => (typeof doc === 'string' ? doc : doc.open).startsWith(`${key}: `))
    if (!hasKey) this.additions.set(list.node, { list, docs: new Set([...known, ...docs]) })
  }

  private append({ node, module }: Code, docs: Doc[]): void {
    const [{ text }, code, style] = [module, this.codeOf(module), this.styleOf(module)]
    const [items, margin] = [childrenOf(node), indentAt(text, node.start!)]
    const [last, close] = [lastOf(items), node.end! - 1]
    const hasComma = !!last && text[nextToken(text, last.end!)] === ','
    const contentEnd = text.slice(0, close).trimEnd().length
    const isTall = text.slice(contentEnd, close).includes('\n')
    const inner = last && isTall ? indentAt(text, last.start!) : margin + style.indent
    const printed = docs.map((doc) => style.print(doc, inner))
    if (last && !hasComma) code.appendLeft(last.end!, ',')
    if (!isTall && last && !printed.join().includes('\n'))
      return void code.appendLeft(contentEnd, ` ${printed.join(', ')}`)

    const lastComma = last && isTall ? (hasComma ? ',' : '') : style.lastComma
    code.appendLeft(contentEnd, printed.map((each) => style.lineEnd + inner + each).join(',') + lastComma)
    if (isTall) return
    // A list on one line gets a line for each item.
    for (const { start } of items)
      code.remove(text.slice(0, start!).trimEnd().length, start!).prependRight(start!, style.lineEnd + inner)
    code.remove(contentEnd, close).prependRight(close, style.lineEnd + margin)
  }

  private styleOf(module: SourceModule): CodeStyle {
    return module.file === this.project.config.file ? this.style : new CodeStyle(module, this.style.width)
  }

  private codeOf(module: SourceModule): MagicString {
    if (!this.edits.has(module)) this.edits.set(module, new (magicString().default)(module.text))
    return this.edits.get(module)!
  }

  private withImport(module: SourceModule, code: MagicString): string {
    const [{ body, directives }] = module.programs
    const needed = ['Register', 'VueRegistrationPlugin'].filter(
      (name) => code.toString().split(`${name}(`).length > module.text.split(`${name}(`).length,
    )
    const missing = needed.filter((name) => {
      const declaration = body.find((each) => declaredBy(each).includes(name))
      if (declaration && !requestsIn(declaration).includes(PACKAGE))
        throw new UneditableConfig(module.file, reasons.takenName(name))
      return !declaration
    })
    if (!missing.length) return code.toString()
    const style = this.styleOf(module)
    const [names, request] = [objectDoc(missing), style.string(PACKAGE)]
    const isModule = hasModuleSyntax(module.programs[0])
    const doc = isModule
      ? wrapped('import ', names, ` from ${request}`)
      : wrapped('const ', names, ` = require(${request})`)
    const line = style.print(doc) + style.semicolon
    const loads = (each: Node): boolean =>
      isModule ? each.type === 'ImportDeclaration' : each.type === 'VariableDeclaration' && requestsIn(each).length > 0
    const others = body.findIndex((each) => !loads(each))
    const previous = lastOf<Node>([...directives, ...body.slice(0, others)])
    if (!previous) return code.appendLeft(body[0].start!, line + style.lineEnd.repeat(2)).toString()
    const lineEnd = previous.end! + /^[ \t]*\/\/.*|/.exec(module.text.slice(previous.end!))![0].length
    return code.appendLeft(lineEnd, style.lineEnd + line).toString()
  }
}
