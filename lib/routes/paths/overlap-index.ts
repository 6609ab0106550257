import { isOptional, maySpanSegments, type Segment } from './patterns'
import { isText } from './specificity'

/** More optional segments than this are not told apart from a catch-all. */
const MAX_OPTIONAL = 4

/** In a path's steps: any one segment, and any rest of an address. */
const ONE = '/1'
const REST = '/*'

/** The forms of a path, with and without each optional segment. */
function formsOf(segments: Segment[]): string[][] {
  let forms: string[][] = [[]]
  for (const segment of segments) {
    const optional = !isText(segment) && isOptional(segment)
    if (segment.some(maySpanSegments) || (optional && forms.length >= 2 ** MAX_OPTIONAL))
      return forms.map((form) => [...form, REST])
    const step = isText(segment) ? segment[0].toLowerCase() : ONE
    const without = optional ? forms.map((form) => [...form]) : []
    for (const form of forms) form.push(step)
    forms = optional ? [...forms, ...without] : forms
  }
  return forms
}

interface Branch<Item> {
  next?: Map<string, Branch<Item>>
  items: Item[]
}

/**
 * An index that finds the paths which might match the same address as a given path, without comparing all of them. It
 * may find too many.
 */
export class OverlapIndex<Item> {
  private readonly root: Branch<Item> = { items: [] }

  add(segments: Segment[], item: Item): void {
    for (const form of formsOf(segments)) {
      let branch = this.root
      for (const step of form) {
        const next = (branch.next ??= new Map<string, Branch<Item>>())
        if (!next.has(step)) next.set(step, { items: [] })
        branch = next.get(step)!
      }
      branch.items.push(item)
    }
  }

  some(segments: Segment[], test: (item: Item) => boolean): boolean {
    const inAll = (branch: Branch<Item>): boolean =>
      branch.items.some(test) || [...(branch.next?.values() ?? [])].some(inAll)
    function search(branch: Branch<Item> | undefined, form: string[], at: number): boolean {
      if (!branch) return false
      const step = form[at]
      if (step === REST) return inAll(branch)
      if (branch.next?.get(REST)?.items.some(test)) return true
      if (step === undefined) return branch.items.some(test)
      const ways = step === ONE ? [...(branch.next?.values() ?? [])] : [branch.next?.get(step), branch.next?.get(ONE)]
      return ways.some((way) => search(way, form, at + 1))
    }
    return formsOf(segments).some((form) => search(this.root, form, 0))
  }
}
