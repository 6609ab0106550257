// Whether some value of a link's computed parts makes it an address of a path.
import type { Texts } from '../app/source/texts'
import { isOptional, maySpanSegments, type Segment } from '../routes/paths/patterns'

/** A character, or one of these. */
type Step = string
const ANY_MORE = 'any characters, or none'
const IN_SEGMENT = 'a character other than a slash'
const IN_SEGMENT_MORE = 'such characters, or none'

/** More optional segments than this are not told apart from a catch-all. */
const MAX_FORMS = 16

function plain(text: string): string[] {
  try {
    return [...decodeURI(text).toLowerCase()]
  } catch {
    return [...text.toLowerCase()]
  }
}

/** Constraints are not looked at, so it errs towards yes. */
function formsOf(segments: Segment[]): Step[][] {
  let forms: Step[][] = [[]]
  for (const segment of segments) {
    const steps = segment.flatMap((token) => {
      if (typeof token === 'string') return plain(token)
      if (maySpanSegments(token)) return ANY_MORE
      return token.optional || token.constraint ? IN_SEGMENT_MORE : [IN_SEGMENT, IN_SEGMENT_MORE]
    })
    const longer = forms.map((form) => [...form, '/', ...steps])
    forms = isOptional(segment) ? [...longer, ...forms] : longer
    if (forms.length > MAX_FORMS) return forms.map((form) => [...form, ANY_MORE])
  }
  return forms
}

/** A computed part that starts a segment is taken to have a value: with none, the link would lack its parameter. */
function stepsOf(texts: Texts, computesIds: boolean): Step[] {
  return texts.flatMap((text, index) => {
    if (index === texts.length - 1) return plain(text)
    const hasValue = text.endsWith('/') && (index || text !== '/')
    return [
      ...plain(text),
      ...(hasValue && computesIds ? [IN_SEGMENT] : hasValue ? [ANY_MORE, IN_SEGMENT] : []),
      computesIds ? IN_SEGMENT_MORE : ANY_MORE,
    ]
  })
}

const repeats = (step: Step): boolean => step === ANY_MORE || step === IN_SEGMENT_MORE

function agree(own: Step, other: Step): boolean {
  if (own === ANY_MORE || other === ANY_MORE) return true
  return [own, other].some((step) => step === IN_SEGMENT || repeats(step))
    ? own !== '/' && other !== '/'
    : own === other
}

function overlap(link: Step[], path: Step[]): boolean {
  const seen = new Set<number>()
  const pending = [[0, 0]]
  for (let next; (next = pending.pop());) {
    const [at, on] = next
    if (seen.size === seen.add(at * (path.length + 1) + on).size) continue
    const [own, other] = [link[at], path[on]]
    if (other === undefined && (own === undefined || (own === '/' && at === link.length - 1))) return true
    if (repeats(own)) pending.push([at + 1, on])
    if (repeats(other)) pending.push([at, on + 1])
    if (own !== undefined && other !== undefined && agree(own, other))
      pending.push([at + Number(!repeats(own)), on + Number(!repeats(other))])
  }
  return false
}

/** Removes the query and the hash from an address. */
export function pathPartOf(texts: Texts): Texts {
  const end = texts.findIndex((text) => /[?#]/.test(text))
  return end < 0 ? texts : [...texts.slice(0, end), texts[end].split(/[?#]/)[0]]
}

/**
 * Returns a function that tells whether a route's path could match a partly computed address. `isTail` marks a path
 * below an unknown parent.
 */
export function takersOf(
  texts: Texts,
  computesIds: boolean,
): (path: { segments: Segment[]; isTail: boolean }) => boolean {
  const link = stepsOf(texts, computesIds)
  return ({ segments, isTail }) => formsOf(segments).some((form) => overlap(link, isTail ? [ANY_MORE, ...form] : form))
}
