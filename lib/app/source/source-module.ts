import type { Node, Program } from '@babel/types'
import { firstPassing } from '../../binary-search'
import { parseMarked } from '../../markers/parse-marked'
import { memberOf, specifierNameOf } from '../../syntax/nodes'
import { faultReason, scriptsOf, type SyntaxFault } from '../../syntax/parse'
import { Variables } from './variables'

/** A file, or a part of one, that could not be read. */
export interface Unread {
  file: string
  line?: number
  reason: string
}

/** A value of the module, or a name that it passes on from another. With no name, that is the whole module. */
export type Export = { node: Node } | { request: string; name?: string }

/** The name under which a CommonJS module's `module.exports` is listed. */
export const WHOLE = '='

function commonJsExport({ left, right }: { left: Node; right: Node }): [string, Export][] {
  const isExports = (node: Node): boolean =>
    node.type === 'Identifier' ? node.name === 'exports' : memberOf(node)?.key === 'exports'
  if (isExports(left)) return [[WHOLE, { node: right }]]
  const member = memberOf(left)
  return member?.key && isExports(member.object) ? [[member.key, { node: right }]] : []
}

function exportsIn(statement: Node): [string, Export][] {
  if (statement.type === 'ExportDefaultDeclaration') return [['default', { node: statement.declaration }]]
  if (statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression')
    return commonJsExport(statement.expression)
  if (statement.type !== 'ExportNamedDeclaration') return []
  const { declaration, specifiers, source } = statement
  const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
  const own = declared.flatMap((each): [string, Export][] =>
    each && 'id' in each && each.id?.type === 'Identifier' ? [[each.id.name, { node: each.id }]] : [],
  )
  const listed = specifiers.map((each): [string, Export] => {
    const local = each.type === 'ExportSpecifier' ? each.local : undefined
    return [
      specifierNameOf(each.exported),
      source ? { request: source.value, name: local && specifierNameOf(local) } : { node: local! },
    ]
  })
  return [...own, ...listed]
}

/** One parsed file of the app. */
export class SourceModule {
  readonly programs: Program[] = []
  readonly faults: Unread[] = []
  private knownScopes?: Variables
  private knownExports?: Map<string, Export>
  private lineEnds?: number[]

  constructor(
    readonly file: string,
    readonly text: string,
    scripts = scriptsOf(text, file),
  ) {
    for (const script of scripts) {
      try {
        this.programs.push(parseMarked(text, script, []).program)
      } catch (error) {
        const fault = error as SyntaxFault
        this.faults.push({ file, line: this.lineOf(fault.pos ?? script.start), reason: faultReason(fault) })
      }
    }
  }

  get scopes(): Variables {
    return (this.knownScopes ??= new Variables(this.programs))
  }

  get exports(): Map<string, Export> {
    return (this.knownExports ??= new Map(this.programs.flatMap(({ body }) => body.flatMap(exportsIn))))
  }

  /** Its default export, or else its `module.exports`, unless that is passed on from another module. */
  get mainValue(): Node | undefined {
    const value = this.exports.get('default') ?? this.exports.get(WHOLE)
    return value && 'node' in value ? value.node : undefined
  }

  get hasScriptSetup(): boolean {
    return this.file.endsWith('.vue') && /<script(?:\s(?:[^>"']|"[^"]*"|'[^']*')*?)?\ssetup[\s>=]/.test(this.text)
  }

  /** The requests of its `export * from`. */
  get passedOn(): string[] {
    const statements = this.programs.flatMap(({ body }) => body)
    return statements.flatMap((each) => (each.type === 'ExportAllDeclaration' ? each.source.value : []))
  }

  lineOf(offset: number): number {
    const ends = (this.lineEnds ??= [...this.text.matchAll(/\r\n?|\n/g)].map(({ index }) => index!))
    return firstPassing(ends.length, (index) => ends[index] >= offset) + 1
  }
}
