// What one component registers for its own template.
import path from 'node:path'
import type { Node } from '@babel/types'
import { pascalCase } from '../../components/spellings'
import { fileOfComponent } from '../../app/source/component-file'
import { partsOfModule } from '../../app/source/component-parts'
import type { SourceModule } from '../../app/source/source-module'
import type { Values } from '../../app/source/expression-values'
import { propertyOf } from '../../syntax/literals'
import { isCall, lastNameOf } from '../../syntax/nodes'
import { nodesIn } from '../../syntax/parse'
import { declaredBy } from '../../syntax/scopes'
import { wordsIn } from '../links/template-code'
import { ownNamesOf, Registry } from './registry'

/** As in `this.$options.components.Tree = …`, which Vue's guide gives for components that hold each other. */
const SET_LATER = /\$options\s*\.\s*components\b(?:\.([\w$]+)|\[['"]([^'"]+)['"]\])?/g

function namesOfProps({ programs, text }: SourceModule): string[] {
  return nodesIn(...(text.includes('defineProps') ? programs : [])).flatMap((node) => {
    if (node.type === 'TSPropertySignature') return lastNameOf(node.key)
    return isCall(node) && lastNameOf(node.callee) === 'defineProps' ? wordsIn(text.slice(node.start!, node.end!)) : []
  })
}

/** The file of the component in one of a module's own variables, if that is another file. */
export function fileOfVariable(name: string, module: SourceModule, values: Values): string | undefined {
  const node = { type: 'Identifier', name, start: -1, end: -1 } as Node
  module.scopes.addTemplateCode(node, true)
  const file = fileOfComponent({ node, module }, values)
  return file === module.file ? undefined : file
}

export class LocalRegistry extends Registry {
  /** The files of its own options, and of its mixins and bases. */
  readonly definedIn: string[]

  constructor(module: SourceModule, values: Values, vue: number) {
    super(values)
    const { file, faults, hasScriptSetup } = module
    const { definitions, unknown } = partsOfModule(module, values)
    const modules = new Set([module, ...definitions.map((each) => each.module)])
    this.definedIn = [...modules].map((each) => each.file)
    const addOpen = (what: string, where: SourceModule, offset = 0): unknown =>
      this.unreadable.push({ file: where.file, line: where.lineOf(offset), what, mayTake: () => true })

    if (faults.length) addOpen('a script that does not parse', module)
    for (const each of unknown) this.addUnreadable('a mixin or a base', each, each)
    for (const each of definitions.filter(({ node }) => node.type === 'ObjectExpression').reverse()) {
      const written = propertyOf(each.node, 'components')
      const options = values.property(each, 'components')
      if (!options) this.addUnreadable('spread options', each, each)
      for (const option of options ?? (written ? [{ ...each, node: written }] : [])) this.addOption(option)
    }
    for (const each of modules)
      for (const { 1: key, 2: quoted, index } of each.text.matchAll(SET_LATER))
        if (key ?? quoted) this.byName.set(key ?? quoted, () => undefined)
        else addOpen('$options.components', each, index)

    const ownNames = ownNamesOf(definitions, values).flat()
    if (vue > 2 || hasScriptSetup) ownNames.push(pascalCase(path.posix.parse(file).name))
    for (const name of ownNames) if (!this.byName.has(name)) this.byName.set(name, () => file)
    if (hasScriptSetup) this.addBindings(module)
  }

  /** `<script setup>` lets the template use each of its variables and props as a tag. */
  private addBindings(module: SourceModule): void {
    for (const name of namesOfProps(module)) this.byName.set(name, () => undefined)
    for (const statement of module.programs.flatMap(({ body }) => body)) {
      const names = 'importKind' in statement && statement.importKind === 'type' ? [] : declaredBy(statement)
      for (const name of names) this.byName.set(name, () => fileOfVariable(name, module, this.values))
    }
  }
}
