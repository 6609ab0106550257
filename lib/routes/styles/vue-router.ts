import { lastOf } from '../../built-ins'
import { bracketTokens, GROUP, parameterToken } from './brackets'
import type { PartContext, RouteStyle, Token } from './segments'

function readBrackets(written: string, context: PartContext): Token {
  const code = /^\[x\+([\da-f]{2})\]$/i.exec(written)
  if (code) return { kind: 'text', text: String.fromCharCode(parseInt(code[1], 16)) }
  const plain = written.replace(/^(\[+)\.\.\./, '$1')
  return { ...parameterToken(plain, context), takesSlashes: plain !== written }
}

function joinTexts(tokens: Token[]): Token[] {
  return tokens.reduce((joined: Token[], token) => {
    const last = lastOf(joined)
    return last?.kind === 'text' && token.kind === 'text'
      ? [...joined.slice(0, -1), { ...last, text: last.text + token.text }]
      : [...joined, token]
  }, [])
}

/** The file-based routing of Vue Router 5: `users.[id].vue` is `/users/:id`, and is named `/users.[id]`. */
export const vueRouter: RouteStyle = {
  keepsCase: true,
  keepsNames: true,
  passesProps: false,
  startsPathsAtFolder: true,
  joinLabel: (above, label) => `${above}/${label}`,
  parse(name, context) {
    if (name === 'index') return { segments: [], label: '' }
    if (name === '_parent' && context.isFile) return { segments: [], isFolderParent: true }
    if (GROUP.test(name)) return { segments: [], label: name, group: true }
    // A dot outside brackets starts a segment.
    const pieces = name.split(/\.(?![^[]*\])/).filter(Boolean)
    const segments = pieces.map((piece) =>
      joinTexts(bracketTokens(piece, context, (written) => readBrackets(written, context))),
    )
    return { segments, label: name }
  },
}
