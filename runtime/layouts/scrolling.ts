/// <reference lib="dom" />
// A browser forgets the scroll position of an element that leaves the document, or whose content does.

export type Positions = [element: Element, top: number, left: number][]

export interface ScrollWatch {
  /** Where the elements that have been scrolled now stand. */
  positions(): Positions
  stop(): void
}

/**
 * Tracks which elements have scrolled. Listening is much faster than reading every element of a page when it is left.
 */
export function watchScrolling(): ScrollWatch {
  if (typeof document === 'undefined') return { positions: () => [], stop() {} }
  const scrolled = new Set<Element>()
  const note = ({ target }: Event): void => void (target !== document && scrolled.add(target as Element))
  document.addEventListener('scroll', note, true)
  return {
    positions() {
      scrolled.forEach((element) => document.body.contains(element) || scrolled.delete(element))
      return Array.from(scrolled).map((element) => [element, element.scrollTop, element.scrollLeft])
    },
    stop: () => document.removeEventListener('scroll', note, true),
  }
}

/**
 * Restores the scroll positions of the elements in a page and around it. An element beside it, such as a menu, is left
 * alone.
 */
export function restoreScrolling(positions: Positions, root: unknown): void {
  // A page with several roots is known by a marker among them.
  const page = positions.length && ((root as Node).nodeType === 1 ? (root as Node) : (root as Node).parentNode)
  positions.forEach(([element, scrollTop, scrollLeft]) => {
    if (page && (page.contains(element) || element.contains(page))) Object.assign(element, { scrollTop, scrollLeft })
  })
}
