import type { Route } from '../../options/public-options'
import { OverlapIndex } from '../paths/overlap-index'
import { isUnmatchable, unmatchablePath } from '../paths/path-syntax'
import { parsePattern, type Segment } from '../paths/patterns'
import { compareRanks, rankOf } from '../paths/specificity'
import { listAddresses, type Address } from './addresses'
import { detachAliases, hasMisplacedAlias, settleAliasRecords } from './alias-order'
import { allPathsOf, withAbsolutePaths, withRedirectFrom } from './reparent'

interface Leaf {
  address: Address
  /** The records from the top level down to the one that matches. */
  chain: Address[]
  rank: number[]
}

/** Leaves that will share one record at some level. */
interface Run {
  address: Address
  leaves: Leaf[]
}

function toLeaf(address: Address): Leaf {
  const chain = [address]
  while (chain[0].parent) chain.unshift(chain[0].parent)
  return { address, chain, rank: rankOf(address.segments) }
}

function segmentsOf({ address }: Leaf): Segment[] {
  return address.segments ?? parsePattern(address.path)
}

/** Gathers ranked leaves under their records at one level. A leaf moves back to join its record if nothing on the way hides it. */
function gather(leaves: Leaf[], level: number): Run[] {
  const runs: Run[] = []
  const latestRun = new Map<Address, number>()
  // Most leaves never have to ask, so the index is filled only when one does.
  const placed = new OverlapIndex<number>()
  const unindexed: [Leaf, number][] = []
  function isHidden(leaf: Leaf, home: number): boolean {
    if (home === runs.length - 1) return false
    for (const [other, run] of unindexed.splice(0)) placed.add(segmentsOf(other), run)
    return placed.some(segmentsOf(leaf), (run) => run > home)
  }
  for (const leaf of [...leaves].reverse()) {
    const address = leaf.chain[level]
    let run = latestRun.get(address)
    if (run === undefined || isHidden(leaf, run)) latestRun.set(address, (run = runs.push({ address, leaves: [] }) - 1))
    runs[run].leaves.push(leaf)
    unindexed.push([leaf, run])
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
    const moved = (child: Route): Route => withAbsolutePaths(withRedirectFrom(child, path), allPathsOf(run.address))
    return {
      ...rest,
      path: unmatchablePath(`${path}-${index}`),
      children: isUnmatchable(path) ? children : children.map(moved),
    }
  })
}

function order(routes: Route[]): Route[] {
  const leaves = listAddresses(routes)
    .filter((address) => address.matchesAlone)
    .map(toLeaf)
    .sort((a, b) => (a.rank === b.rank ? 0 : compareRanks(a.rank, b.rank)))
  return nest(leaves, 0)
}

/**
 * Orders records for Router 3, which takes the first match. It tries a parent's children all together,
 * so a parent is listed twice where another route has to come between two of them.
 */
export function orderForFirstMatch(routes: Route[]): Route[] {
  const ordered = order(routes)
  if (!hasMisplacedAlias(ordered)) return ordered
  const { plain, records } = detachAliases(routes)
  return settleAliasRecords(order([...plain, ...records.keys()]), records)
}
