import type { Route } from '../options/types'
import { listAddresses, type Address } from './addresses'
import { isUnmatchable, unmatchablePath } from './path-syntax'
import { parsePattern, type Segment } from './patterns'
import { withAbsolutePaths } from './records'
import { compareRanks, isText, mayOverlap, rankOf } from './specificity'

interface Leaf {
  /** The records from the top level down to the one that matches. */
  chain: Address[]
  segments: Segment[]
  /** The path up to each of its leading text segments, from the empty one on. */
  prefixes: string[]
  rank: number[]
}

/** Leaves that will share one record at some level. */
interface Run {
  address: Address
  leaves: Leaf[]
}

function chainOf(address: Address | undefined): Address[] {
  return address ? [...chainOf(address.parent), address] : []
}

function toLeaf(address: Address): Leaf {
  const segments = address.segments ?? parsePattern(address.path)
  const prefixes = ['']
  for (const segment of segments) {
    if (!isText(segment)) break
    prefixes.push(`${prefixes[prefixes.length - 1]}/${segment[0].toLowerCase()}`)
  }
  return { chain: chainOf(address), segments, prefixes, rank: rankOf(segments) }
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
      leaf.prefixes.some((prefix) =>
        placed.get(prefix)?.some((other) => other.run > home && mayOverlap(leaf.segments, other.leaf.segments)),
      )
    if (run === undefined || isHidden(run)) latestRun.set(address, (run = runs.push({ address, leaves: [] }) - 1))
    runs[run].leaves.push(leaf)
    const prefix = leaf.prefixes[leaf.prefixes.length - 1]
    if (!placed.has(prefix)) placed.set(prefix, [])
    placed.get(prefix)!.push({ leaf, run })
  }
  for (const run of runs) run.leaves.reverse()
  return runs.reverse()
}

function nest(leaves: Leaf[], level: number): Route[] {
  const runs = gather(leaves, level)
  // A parent keeps its path where that address is due, and else in its last run.
  const homes = new Map(runs.map((run) => [run.address, run]))
  for (const run of runs) {
    if (run.leaves.some(({ chain }) => chain[chain.length - 1].path === run.address.path)) homes.set(run.address, run)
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
    .sort((a, b) => compareRanks(a.rank, b.rank))
  return nest(leaves, 0)
}
