import { problems } from '../../diagnostics/catalogue'
import { literalPart, parameterName, type PartContext, type RouteStyle, type Token } from './segments'

const PARAMETER = /(\[\[[^[\]]*\]\](?:\+$)?|\[[^[\]]*\](?:\+$)?)/

function parameterToken(written: string, context: PartContext): Token {
  const inner = written.replace(/^\[+|\]+\+?$/g, '')
  if (inner.startsWith('...')) return { kind: 'catchAll', name: parameterName(inner.slice(3) || 'all', context) }
  const optional = written.startsWith('[[')
  const modifier = written.endsWith('+') ? (optional ? '*' : '+') : optional ? '?' : ''
  return { kind: 'param', name: parameterName(inner, context), modifier }
}

/** `users/[id].vue` is `/users/:id`. */
export const brackets: RouteStyle = {
  parse(name, context) {
    if (/^\([^()]+\)$/.test(name)) return { segments: [], group: true }
    if (!/[[\]]/.test(name)) return literalPart(name)

    // Text and parameters alternate.
    const tokens = name.split(PARAMETER).flatMap((piece, index): Token[] => {
      if (index % 2) return [parameterToken(piece, context)]
      if (/[[\]]/.test(piece)) context.fail(problems.unclosedBracket(name))
      return piece ? [{ kind: 'text', text: piece }] : []
    })
    const repeats = tokens.some(
      (token) => token.kind === 'catchAll' || (token.kind === 'param' && /[+*]/.test(token.modifier)),
    )
    if (repeats && tokens.length > 1) context.fail(problems.repeatNotAlone(name))
    return { segments: [tokens], label: name.replace(/\[+(?:\.\.\.)?|\]+(?:\+$)?/g, '') || 'all' }
  },
}
