import { problems } from '../../diagnostics/catalogue'
import { literalPart, parameterName, type PartContext, type RouteStyle, type Token } from './segments'

const PARAMETER = /(\[\[[^[\]]*\]\](?:\+$)?|\[[^[\]]*\](?:\+$)?)/

export const GROUP = /^\([^()]+\)$/

/** Reads `[id]`, `[[id]]`, `[id]+` or `[id=type]`. */
export function parameterToken(written: string, context: PartContext): Token & { kind: 'param' } {
  const [name, type] = written.replace(/^\[+|\]+\+?$/g, '').split(/=(.*)/s)
  const optional = written.startsWith('[[')
  const modifier = written.endsWith('+') ? (optional ? '*' : '+') : optional ? '?' : ''
  return { kind: 'param', name: parameterName(name, context), modifier, type }
}

/** Splits a name into text and what stands in brackets, and has the style read each of those. */
export function bracketTokens(name: string, context: PartContext, read: (written: string) => Token): Token[] {
  // Text and parameters alternate.
  const tokens = name.split(PARAMETER).flatMap((piece, index): Token[] => {
    if (index % 2) return [read(piece)]
    if (/[[\]]/.test(piece)) context.fail(problems.unclosedBracket(name))
    return piece ? [{ kind: 'text', text: piece }] : []
  })
  const repeats = tokens.some(
    (token) => token.kind === 'catchAll' || (token.kind === 'param' && /[+*]/.test(token.modifier)),
  )
  if (repeats && tokens.length > 1) context.fail(problems.repeatNotAlone(name))
  return tokens
}

/** `users/[id].vue` is `/users/:id`. */
export const brackets: RouteStyle = {
  parse(name, context) {
    if (GROUP.test(name)) return { segments: [], group: true }
    if (!/[[\]]/.test(name)) return literalPart(name)
    const tokens = bracketTokens(name, context, (written) => {
      const rest = /^\[+\.\.\.([^\]]*)/.exec(written)
      return rest
        ? { kind: 'catchAll', name: parameterName(rest[1] || 'all', context) }
        : parameterToken(written, context)
    })
    return { segments: [tokens], label: name.replace(/\[+(?:\.\.\.)?|(?:=[^[\]]*)?\]+(?:\+$)?/g, '') || 'all' }
  },
}
