// Takes out the imports and constants that only the erased code used.
import type { Identifier, ImportDeclaration, JSXIdentifier, Node } from '@babel/types'
import type { SourceModule } from '../../app/source/source-module'
import { kebabCase } from '../../components/spellings'
import { findBlocks } from '../../sfc/blocks'
import { walk } from '../../syntax/parse'
import { freeVariables } from '../../syntax/scopes'
import type { Eraser } from './eraser'

export class Uses {
  /** The names in JSX and in types, which the scopes do not follow. */
  private readonly others: (Identifier | JSXIdentifier)[] = []
  private readonly template: string

  constructor(
    private readonly module: SourceModule,
    private readonly eraser: Eraser,
  ) {
    for (const program of module.programs)
      walk(program, (node) => {
        if (node.type === 'JSXIdentifier') this.others.push(node)
        if (/^TS(?:Type(?:Reference|Query)|ExpressionWithTypeArguments|ExportAssignment)$/.test(node.type))
          walk(node, (each) => each.type === 'Identifier' && this.others.push(each))
      })
    const block = module.hasScriptSetup && findBlocks(module.text).find(({ tag }) => tag === 'template')
    this.template = block ? kebabCase(module.text.slice(block.start, block.end)) : ''
  }

  /** Whether a variable was in use, and is no longer. `declared` is the identifier that declares it. */
  haveEnded(declared: Identifier): boolean {
    const { name, start } = declared
    const all = [
      ...this.module.scopes.usesOf(declared).map(({ identifier }) => identifier),
      ...this.others.filter((each) => each.name === name),
    ].filter((each) => each.start !== start)
    return all.length > 0 && all.every((each) => this.eraser.isErased(each)) && !this.template.includes(kebabCase(name))
  }
}

function eraseSpecifiers(declaration: ImportDeclaration, gone: Node[], staysForOrder: boolean, eraser: Eraser): void {
  const { specifiers, source } = declaration
  const kept = specifiers.filter((each) => !gone.includes(each))
  if (!kept.length)
    return staysForOrder
      ? eraser.erase(declaration.start! + 'import'.length, source.start! - 1)
      : eraser.eraseStatement(declaration)
  if (kept.some(({ type }) => type !== 'ImportDefaultSpecifier')) return eraser.eraseItems(specifiers, gone)
  eraser.erase(kept[0].end!, eraser.code.original.lastIndexOf(' from', source.start!))
}

/**
 * `declarations` are those that are known to have no effects. `target` is the variable that the marker will use.
 * An import that `staysForOrder` loses only its variables.
 */
export function eraseUnused(
  { programs }: SourceModule,
  eraser: Eraser,
  uses: Uses,
  {
    declarations,
    target,
    staysForOrder,
  }: { declarations: Set<Node>; target?: string; staysForOrder(request: string): boolean },
): void {
  const isUnused = (variable: Identifier): boolean => variable.name !== target && uses.haveEnded(variable)
  const variablesIn = (pattern: Node): Identifier[] => freeVariables(pattern).map(({ identifier }) => identifier)
  const statements: Node[] = []
  for (const program of programs)
    walk(
      program,
      (node) => /^(?:Program|BlockStatement)$/.test(node.type) && statements.push(...(node as { body: Node[] }).body),
    )

  // A constant may be the last user of another.
  for (let isDone = false; !isDone;) {
    isDone = true
    for (const statement of statements.filter((each) => !eraser.isErased(each))) {
      const all: Node[] = statement.type === 'VariableDeclaration' ? statement.declarations : [statement]
      const gone = all.filter(
        (each) => declarations.has(each) && variablesIn((each as { id: Node }).id).every(isUnused),
      )
      if (gone.every((each) => eraser.isErased(each))) continue
      if (gone.length === all.length) eraser.eraseStatement(statement)
      else eraser.eraseItems(all, gone)
      isDone = false
    }
  }
  for (const statement of statements) {
    if (statement.type !== 'ImportDeclaration') continue
    const gone = statement.specifiers.filter(({ local }) => isUnused(local))
    if (gone.length) eraseSpecifiers(statement, gone, staysForOrder(statement.source.value), eraser)
  }
}
