import { findBlocks } from '../../sfc/blocks'
import { questionOf, type Question } from './answers'
import { isTakenByVue } from './taken-names'

const TAG = /<([A-Za-z][\w.-]*)|\sis=['"]([\w.-]+)['"]/g
const IS = /:is=(["'])(.*?)\1/gs
const LOOKUP = /\bresolve(?:Dynamic)?(Component|Directive)\(\s*['"`]([\w.-]+)/g
const PUG_TAG = /(?:^[ \t]*|: )([A-Za-z][\w-]*)/gm
const DIRECTIVE =
  /[\s(,]v-(?!(?:if|else|else-if|for|on|bind|slot|model|show|html|text|once|pre|memo|cloak)(?![\w-]))([\w-]+)/g

/** Lists the tags and directives that a file seems to use, without compiling it. It may list too many. */
export function guessQuestions(source: string, file: string, vue: number): Question[] {
  const blocks = file.endsWith('.vue')
    ? findBlocks(source, vue)
    : [{ tag: 'script', attributes: new Map([['lang', file.slice(-3)]]), start: 0, end: source.length }]
  const byHand = [...source.matchAll(LOOKUP)].map(([, kind, name]) =>
    questionOf(kind === 'Component' ? 'component' : 'directive', name),
  )
  const inMarkup = blocks.flatMap(({ tag, attributes, start, end }) => {
    const lang = attributes.get('lang') ?? ''
    if (tag !== 'template' && !(tag === 'script' && lang.endsWith('sx'))) return []
    const text = source.slice(start, end)
    const tags = [
      ...[...text.matchAll(lang === 'pug' ? PUG_TAG : TAG)].map((match) => match[1] ?? match[2]),
      ...[...text.matchAll(IS)].flatMap(([, , code]) => code.match(/(?<=['"`])[\w.-]+(?=['"`])/g) ?? []),
    ]
    return [
      ...tags.filter((name) => !isTakenByVue('component', name, vue)).map((name) => questionOf('component', name)),
      ...[...text.matchAll(DIRECTIVE)].map(([, name]) => questionOf('directive', name)),
    ]
  })
  return [...byHand, ...inMarkup]
}
