// A delivered component runs after the file that uses it. These keep its <style> elements where an import would have
// put them.

/** A stretch of <head>, between two empty text nodes. */
export interface StyleSlot {
  start: Node
  end: Node
}

/** The slot of the component that is running. */
let open: StyleSlot | undefined

const addMark = (): Node => document.head.appendChild(document.createTextNode(''))

/** A sheet with no text has rules from a script, which a move would lose. */
const isMovable = ({ nodeName, textContent }: Node): boolean => nodeName === (textContent ? 'STYLE' : '#text')

function moveInto({ end }: StyleSlot, first: Node, last?: Node): void {
  for (let node: Node | null = first; node;) {
    const next: Node | null = node === last ? null : node.nextSibling
    if (isMovable(node)) end.parentNode?.insertBefore(node, end)
    node = next
  }
}

export function reserveSlot(): StyleSlot | undefined {
  return typeof document !== 'undefined' && document.head ? { start: addMark(), end: addMark() } : undefined
}

/** Runs a component's module, and moves the styles and slots that it adds into `slot`. */
export function fillSlot<Result>(slot: StyleSlot | undefined, run: () => Result): Result {
  if (!slot) return run()
  const [outer, mark] = [open, addMark()]
  open = slot
  try {
    return run()
  } finally {
    open = outer
    moveInto(slot, mark)
  }
}

/** The styles of a component that the running one uses come before its own, wherever another user has put them. */
export function moveBeforeUser(slot: StyleSlot | undefined): void {
  if (slot && open && open.end.compareDocumentPosition(slot.start) & slot.start.DOCUMENT_POSITION_FOLLOWING)
    moveInto(open, slot.start, slot.end)
}
