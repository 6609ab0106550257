import { DEFINE_PAGE, macroIn } from '../define-page/definition'
import { programsOf } from '../syntax/parse'
import type { Span } from '../syntax/parse'
import { freeVariables } from '../syntax/scopes'

/**
 * Blanks out the `definePage` call without moving any other character, so the source map stays valid. With no `file`,
 * `code` is compiled JavaScript. Returns `undefined` if there is no call.
 */
export function removeDefinePage(code: string, file = 'compiled.js'): string | undefined {
  const programs = (code.includes(DEFINE_PAGE) && programsOf(code, file)) || []
  const macro = macroIn(programs)
  const uses = programs
    .flatMap(({ body }) => body)
    .flatMap((statement) => (macro && statement !== macro.from ? freeVariables(statement) : []))
    .filter(({ identifier }) => identifier.name === macro!.name)
  const calls = uses.flatMap(({ identifier, parent }) =>
    parent?.type === 'CallExpression' && parent.callee === identifier ? parent : [],
  )
  if (!calls.length) return undefined

  const edits = calls.map(({ start, end }): Span & { text: string } => ({ start: start!, end: end!, text: 'void 0' }))
  // Older routers have no such export. In development, `<script setup>` still mentions the name.
  const { from, name } = macro!
  if (from?.specifiers.length === 1) edits.push({ start: from.start!, end: from.end!, text: `var ${name};` })
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((edited, { start, end, text }) => {
      const blank = code.slice(start, end).replace(/[^\r\n]/g, ' ')
      return edited.slice(0, start) + text + blank.replace(new RegExp(`^ {0,${text.length}}`), '') + edited.slice(end)
    }, code)
}
