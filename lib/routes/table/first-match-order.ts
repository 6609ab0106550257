import type { Route } from '../../options/types'
import { listAddresses, type Address } from './addresses'
import { withAbsolutePaths } from './groups'
import { isUnmatchable, unmatchablePath } from '../paths/path-syntax'
import { parsePattern, type Segment } from '../paths/patterns'
import { compareRanks, isText, mayOverlap, rankOf } from '../paths/specificity'

interface Leaf {
  address: Address
  /** The records from the top level down to the one that matches. */
  chain: Address[]
  /** Its path in lower case, up to the first segment that is not plain text. */
  prefix: string
  rank: number[]
}

/** Leaves that will share one record at some level. */
interface Run {
  address: Address
  leaves: Leaf[]
}

const PLAIN_RANK = [Infinity]

function toLeaf(address: Address): Leaf {
  const { segments, path } = address
  const chain = [address]
  while (chain[0].parent) chain.unshift(chain[0].parent)
  const prefix = (segments ? path.replace(/\/[^/]*(?<!\\)[:*].*/, '') : path).toLowerCase()
  return { address, chain, prefix, rank: !segments || segments.every(isText) ? PLAIN_RANK : rankOf(segments) }
}

function segmentsOf({ address }: Leaf): Segment[] {
  return address.segments ?? parsePattern(address.path)
}

/** Only a route whose own prefix is one of these can take the leaf's addresses. */
function prefixesOf({ prefix }: Leaf): string[] {
  return prefix.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'))
}

/** Gathers ranked leaves under their records at one level. A leaf moves back to join its record if nothing on the way hides it. */
function gather(leaves: Leaf[], level: number): Run[] {
  const runs: Run[] = []
  const latestRun = new Map<Address, number>()
  const placed = new Map<string, { leaf: Leaf; run: number }[]>()
  for (const leaf of [...leaves].reverse()) {
    const address = leaf.chain[level]
    let run = latestRun.get(address)
    const isHidden = (home: number): boolean =>
      home < runs.length - 1 &&
      prefixesOf(leaf).some((prefix) =>
        placed.get(prefix)?.some((other) => other.run > home && mayOverlap(segmentsOf(leaf), segmentsOf(other.leaf))),
      )
    if (run === undefined || isHidden(run)) latestRun.set(address, (run = runs.push({ address, leaves: [] }) - 1))
    runs[run].leaves.push(leaf)
    if (!placed.has(leaf.prefix)) placed.set(leaf.prefix, [])
    placed.get(leaf.prefix)!.push({ leaf, run })
  }
  for (const run of runs) run.leaves.reverse()
  return runs.reverse()
}

function nest(leaves: Leaf[], level: number): Route[] {
  if (leaves.every(({ chain }) => !chain[level].route.children)) return leaves.map(({ address }) => address.route)
  const runs = gather(leaves, level)
  // A parent keeps its path where that address is due, and else in its last run.
  const homes = new Map(runs.map((run) => [run.address, run]))
  for (const run of runs) {
    if (run.leaves.some(({ address }) => address.path === run.address.path)) homes.set(run.address, run)
  }
  return runs.map((run, index) => {
    const { route, path } = run.address
    if (!route.children) return route
    const children = nest(
      run.leaves.filter(({ chain }) => chain.length > level + 1),
      level + 1,
    )
    if (homes.get(run.address) === run) return { ...route, children }
    const { name: _name, alias: _alias, ...rest } = route
    return {
      ...rest,
      path: unmatchablePath(`${path}-${index}`),
      children: isUnmatchable(path) ? children : children.map((child) => withAbsolutePaths(child, path)),
    }
  })
}

/**
 * Orders records for Router 3, which takes the first match. It tries a parent's children all together,
 * so a parent is listed twice where another route has to come between two of them.
 */
export function orderForFirstMatch(routes: Route[]): Route[] {
  const leaves = listAddresses(routes)
    .filter((address) => address.matchesAlone)
    .map(toLeaf)
    .sort((a, b) => (a.rank === b.rank ? 0 : compareRanks(a.rank, b.rank)))
  return nest(leaves, 0)
}
