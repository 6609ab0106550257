/// <reference lib="dom" />
// Vue leaves the nodes of an unmounted tree alone while a transition shows it. A hidden parent gives up its pages at
// once, so copies take their place until the transition is over.

/** Runs `change`. Returns a function that puts copies of the nodes that it removed in their place, and returns those. */
export function recordRemovals(container: Node, change: () => void): () => ChildNode[] {
  const window = container.ownerDocument?.defaultView
  // A custom renderer has no DOM.
  if (!window) return (change(), () => [])
  const observer = new window.MutationObserver(() => {})
  observer.observe(container, { childList: true, subtree: true })
  change()
  const removals = observer.takeRecords().filter(({ removedNodes }) => removedNodes.length)
  observer.disconnect()
  return () =>
    removals.splice(0).map(({ target, removedNodes }, at, all) => {
      // The next node may have been removed too.
      const last = all.slice(at).find(({ nextSibling }) => !nextSibling || nextSibling.parentNode === target)
      return target.insertBefore(removedNodes[0].cloneNode(true) as ChildNode, last?.nextSibling ?? null)
    })
}
