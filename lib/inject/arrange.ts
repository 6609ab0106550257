import type { Piece } from '../codegen/pieces'

export interface Surroundings {
  isVue: boolean
  isTypeScript: boolean
}

/**
 * Joins generated pieces for the file that they go into. In a .vue file they share one line, because vue-loader drops
 * an incoming source map and the user's lines must not move. In TypeScript each line is exempt from type checks, which
 * the user could not fix.
 */
export function arrange(pieces: Piece[], { isVue, isTypeScript }: Surroundings): Piece[] {
  const lineBreak = isTypeScript ? '\n// @ts-ignore\n' : '\n'
  const arranged: Piece[] = []
  let texts: string[] = []

  function flush(): void {
    if (!texts.length) return
    // Lines inside a user's function are exempt too, unless a template literal may span them.
    if (isTypeScript) texts = texts.map((text) => (/`|\\\r?\n/.test(text) ? text : text.replace(/\n/g, lineBreak)))
    const text = isVue ? texts.join(' ').replace(/<\/(?=script)/gi, '<\\/') : texts.join(lineBreak)
    arranged.push((isVue && !isTypeScript ? ' ' : lineBreak) + text)
    texts = []
  }

  for (const piece of pieces) {
    if (typeof piece === 'string') {
      texts.push(piece)
      continue
    }
    flush()
    if (isVue) piece.content.replaceAll(/<\/(script)/gi, '<\\/$1')
    arranged.push('\n', piece)
  }
  flush()
  return arranged
}
