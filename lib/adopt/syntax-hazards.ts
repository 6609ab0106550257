// Ways in which taking a list out changes how the rest of its file is read.
import type { Node } from '@babel/types'
import type { SourceModule } from '../app/source/source-module'
import { hasModuleSyntax, isCommonJs } from '../syntax/default-export'
import { walk } from '../syntax/parse'
import type { Use } from '../syntax/scopes'

/** With no semicolons, two statements may run into each other once what stood between them is gone. */
export function joinsStatements(before: SourceModule, after: SourceModule): boolean {
  const [old, now] = [before, after].map(({ programs, text }) => {
    const texts = new Set<string>()
    const note = ({ start, end }: Node): unknown => texts.add(text.slice(start!, end!).replace(/\s*;$/, ''))
    for (const program of programs)
      walk(program, (node) => /Statement$|VariableDeclaration$/.test(node.type) && note(node))
    return texts
  })
  const goesOn = (text: string, start: string): boolean =>
    text.startsWith(start) && /^\s*(?:\/\/.*\s*)*[([`+-]/.test(text.slice(start.length))
  return (
    after.faults.length > 0 ||
    [...now].some((text) => !old.has(text) && [...old].some((start) => !now.has(start) && goesOn(text, start)))
  )
}

/** A marker's imports put a script into strict mode, where it cannot assign to a variable that nothing declares. */
export function undeclaredIn({ file, programs: [program], scopes, text }: SourceModule): string | undefined {
  if (file.endsWith('.vue') || hasModuleSyntax(program) || isCommonJs(program, text)) return undefined
  const isAssigned = ({ identifier, parent }: Use): boolean =>
    /^(?:AssignmentExpression|For(?:In|Of)Statement)$/.test(parent?.type ?? '') &&
    (parent as { left?: Node }).left === identifier
  return scopes.outerUses.find((use) => isAssigned(use) && !scopes.bindingOf(use.identifier))?.identifier.name
}
