// Takes out the imports and constants that only the erased code used.
import type { Identifier, ImportDeclaration, Node } from '@babel/types'
import type { SourceModule } from '../../app/source/source-module'
import { kebabCase } from '../../components/spellings'
import { findBlocks } from '../../sfc/blocks'
import { encloses } from '../../syntax/nodes'
import { forEachChild, walk } from '../../syntax/parse'
import { namesIn } from '../../syntax/scopes'
import type { Eraser } from './eraser'

export class Uses {
  private readonly byName = new Map<string, Node[]>()
  private readonly template: string

  constructor(
    private readonly module: SourceModule,
    private readonly eraser: Eraser,
  ) {
    const search = (node: Node): void => {
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
        this.byName.set(node.name, [...(this.byName.get(node.name) ?? []), node])
      const { key, property, computed } = node as { key?: Node; property?: Node; computed?: boolean }
      forEachChild(node, (child) => (computed || (child !== key && child !== property)) && search(child))
    }
    module.programs.forEach(search)
    const block = module.hasScriptSetup && findBlocks(module.text).find(({ tag }) => tag === 'template')
    this.template = block ? kebabCase(module.text.slice(block.start, block.end)) : ''
  }

  /** Whether a variable was in use, and is no longer. `declared` is the node that declares it. */
  haveEnded(name: string, declared: Node): boolean {
    const { scopes } = this.module
    const all = this.byName.get(name) ?? []
    const binding = scopes.bindingOf(all.find((each) => encloses(declared, each)) as Identifier)
    // A type or a JSX tag has no binding that could tell.
    const uses = all.filter(
      (each) => !encloses(declared, each) && (scopes.bindingOf(each as Identifier) ?? binding) === binding,
    )
    return (
      uses.length > 0 && uses.every((each) => this.eraser.isErased(each)) && !this.template.includes(kebabCase(name))
    )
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
  const isUnused = (node: Node): boolean => namesIn(node).every((name) => name !== target && uses.haveEnded(name, node))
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
      const gone = all.filter((each) => declarations.has(each) && isUnused((each as { id: Node }).id))
      if (gone.every((each) => eraser.isErased(each))) continue
      if (gone.length === all.length) eraser.eraseStatement(statement)
      else eraser.eraseItems(all, gone)
      isDone = false
    }
  }
  for (const statement of statements) {
    if (statement.type !== 'ImportDeclaration') continue
    const gone = statement.specifiers.filter(
      (each) => each.local.name !== target && uses.haveEnded(each.local.name, each),
    )
    if (gone.length) eraseSpecifiers(statement, gone, staysForOrder(statement.source.value), eraser)
  }
}
