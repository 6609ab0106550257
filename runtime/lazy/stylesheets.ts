/// <reference lib="dom" />
// A first visit can move an extracted stylesheet out of a page that this tab has loaded, into a file that both pages
// share. This gives each file the place in the document that it would have had from the start.

interface StyleChange {
  page: string
  isEntry: boolean
  /** The page's files, in their order. */
  before: string[]
  now: string[]
}

export interface StyleNote {
  changes: StyleChange[]
  /** The files of the chunks that the build no longer has. */
  gone: string[]
  /** The files whose content has changed, and which the bundler may not load again. */
  outdated: string[]
}

/** The ids of the pages whose chunks this tab has asked for. */
const loadedPages = new Set<string>()
/** The addresses of a page's files, if a hot update has told them. */
const sheetsByPage = new Map<string, string[]>()

const newLink = (href: string): HTMLLinkElement =>
  Object.assign(document.createElement('link'), { rel: 'stylesheet', href })

/** The document's links to these addresses, in the order of the addresses. A hot update may have added a query. */
function linksTo(addresses: string[]): HTMLLinkElement[] {
  const withoutQuery = ({ href }: HTMLLinkElement): string => href.split('?')[0]
  const all = Array.from(document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]'))
  const wanted = addresses.map(newLink).map(withoutQuery)
  return ([] as HTMLLinkElement[]).concat(...wanted.map((href) => all.filter((link) => withoutQuery(link) === href)))
}

const precedes = (first: Node, second: Node): boolean =>
  !!(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING)

/**
 * Calls the function that loads a page's chunks. If a hot update brought the build's first shared chunk, webpack 5.114
 * adds the shared files after the page's own, so they are moved ahead of it.
 */
export function loadWithStyles<Result>(page: string, load: () => Result): Result {
  const sheets = loadedPages.has(page) ? undefined : sheetsByPage.get(page)
  loadedPages.add(page)
  if (!sheets) return load()
  const earlier = linksTo(sheets)
  const result = load()
  const added = linksTo(sheets).filter((link) => earlier.indexOf(link) < 0)
  const last = added.pop()
  for (const link of added) if (precedes(last!, link)) last!.parentNode!.insertBefore(link, last!)
  return result
}

/** The bundler's hot update may be waiting for the link to load, or be about to remove it, which takes a parent. */
function discard(link: HTMLLinkElement): void {
  const takeOut = (): void => void document.createDocumentFragment().appendChild(link)
  if (link.sheet) takeOut()
  else link.addEventListener('load', takeOut)
}

/** Returns a function that removes the old links. Call it after the hot update, which may be using them. */
export function followStyles({ changes, gone, outdated }: StyleNote, publicPath: string): () => void {
  if (typeof document === 'undefined') return () => {}
  const addressesOf = (files: string[]): string[] => files.map((file) => publicPath + file)
  const replaced = linksTo(addressesOf(outdated))
  const added = new Map<string, HTMLLinkElement>()

  function add(href: string, next: Node | null): void {
    if (!added.has(href)) added.set(href, newLink(href))
    ;(next?.parentNode ?? document.head).insertBefore(added.get(href)!, next)
  }

  function arrange(before: string[], now: string[]): void {
    const dropped = before.filter((href) => now.indexOf(href) < 0)
    now.forEach((href, index) => {
      const own = linksTo([href])
      if (own.length && before.indexOf(href) >= 0) return
      const [next] = linksTo(now.slice(index + 1).concat(dropped))
      // Of the pages that share a new file, the first that was loaded gives it its place. Rspack adds an entry's last.
      if (own.length && !(next && precedes(next, own[0]))) return
      replaced.push(...own.filter((link) => link !== added.get(href)))
      add(href, next ?? linksTo(now.slice(0, index)).pop()?.nextSibling ?? null)
    })
  }

  for (const href of addressesOf(outdated)) {
    const [old] = linksTo([href])
    if (old) add(href, old)
  }
  for (const { page, isEntry, before, now } of changes) {
    sheetsByPage.set(page, addressesOf(now))
    // An entry with stylesheets that this document lacks belongs to another one.
    const isLoaded = isEntry ? !before.length || linksTo(addressesOf(before)).length : loadedPages.has(page)
    if (isLoaded) arrange(addressesOf(before), addressesOf(now))
  }
  // Until the new ones have loaded, the old ones keep the page from flashing.
  const loads = Array.from(added.values()).map(
    (link) => new Promise((resolve) => (link.onload = link.onerror = resolve)),
  )
  // By then, the bundler may have made copies of the links to the files that are gone.
  return () => void Promise.all(loads).then(() => replaced.concat(linksTo(addressesOf(gone))).forEach(discard))
}
