// Decides which pages are kept. A kept page needs its layout and its parents, for what they provide, so those stay too.
import { stateOf } from '../routers/state.js'
import { access } from '../routers/access.js'
import type { LiveRecord, RouteLocation, Router } from '../public-types.js'
import { restoreScrolling, watchScrolling, type Positions, type ScrollWatch } from './scrolling.js'

/** A value that Vue tracks, without looking inside it. */
export interface Cell<Value> {
  value: Value
}

/** One instance of a layout or a page, in its place. */
export interface Frame {
  /** Unique among all frames. */
  name: string
  /** Its parent's, followed by what tells it from its siblings. */
  id: string
  parent?: Frame
  /** The index in `matched` of its record. For a layout it is -1. */
  depth: number
  layout?: unknown
  /** Whether its own record asks to be kept. */
  isKept?: boolean
  /** The latest route that showed it. */
  route: Cell<RouteLocation>
  /** For a kept page that is away: how it was scrolled. */
  positions?: Positions
}

const serials = new WeakMap<object, number>()
let lastSerial = 0

function serialOf(component: unknown): number {
  if (Object(component) !== component) return 0
  if (!serials.has(component as object)) serials.set(component as object, ++lastSerial)
  return serials.get(component as object)!
}

/** The innermost record that says so decides, as for the layout. */
function isKept(matched: LiveRecord[], depth: number): boolean {
  const said = matched.slice(0, depth + 1).map(({ meta }) => (meta as { keepAlive?: unknown } | undefined)?.keepAlive)
  return said.filter((each) => each !== undefined).pop() === true
}

/** The record's own part of the path, so that a parent is one instance for all of its children. */
function pathKeyOf({ path }: LiveRecord, { params }: RouteLocation): string {
  const named = (path.match(/:\w+/g) ?? []).map((parameter) => parameter.slice(1))
  // Router 3 has these for a `*` and for a group with no name.
  const unnamed = /[*(]/.test(path) ? Object.keys(params).filter((name) => /^(?:pathMatch|\d+)$/.test(name)) : []
  return JSON.stringify([path, named.concat(unnamed).map((name) => String(params[name] ?? ''))])
}

/** Routers 4 and 5 pass over a record with no component. */
const shownDepths = ({ matched }: RouteLocation): number[] =>
  matched.map((_, depth) => depth).filter((depth) => matched[depth].components)

/** The key of the innermost page that is kept at a route. */
function keptKeyOf(route: RouteLocation): string | undefined {
  const depth = shownDepths(route)
    .filter((each) => isKept(route.matched, each))
    .pop()
  return depth === undefined ? undefined : `${depth} ${pathKeyOf(route.matched[depth], route)}`
}

/** For a frame whose component has been activated. */
export function resume(frame: Frame, root: unknown): void {
  restoreScrolling(frame.positions ?? [], root)
  frame.positions = undefined
}

export class Keeper {
  /** The frames of the current route, from its layout inwards. */
  readonly shown: Cell<Frame[]>
  /** Those that stay when they are left. */
  readonly held: Cell<Frame[]>
  /** By the key of a kept page, the least recently shown first: its frame and those around it. */
  private readonly kept = new Map<string, Frame[]>()
  private scrolling?: ScrollWatch

  constructor(
    private readonly cellOf: <Value>(value: Value) => Cell<Value>,
    private readonly layoutFor: (route: RouteLocation) => unknown,
    private readonly max = Infinity,
  ) {
    this.shown = cellOf<Frame[]>([])
    this.held = cellOf<Frame[]>([])
  }

  visit(route: RouteLocation): void {
    const known = this.shown.value.concat(this.held.value)
    const shown: Frame[] = []
    const enter = (key: string | number, fields: Pick<Frame, 'depth' | 'layout' | 'isKept'>): void => {
      const parent = shown[shown.length - 1]
      const id = `${parent ? parent.id : ''}\n${fields.depth} ${key}`
      const [frame] = known.filter((each) => each.id === id)
      if (frame) frame.route.value = route
      shown.push(
        frame || Object.assign({ name: `Frame${++lastSerial}`, id, parent, route: this.cellOf(route) }, fields),
      )
    }
    const layout = this.layoutFor(route)
    enter(serialOf(layout), { depth: -1, layout })
    for (const depth of shownDepths(route)) {
      const [record, isKeptHere] = [route.matched[depth], isKept(route.matched, depth)]
      // Any other page is reused for as long as its component stays, as a router does it.
      enter(isKeptHere ? pathKeyOf(record, route) : serialOf(record.components!.default), { depth, isKept: isKeptHere })
    }

    const left = this.shown.value.filter((frame) => frame.isKept && shown.indexOf(frame) < 0).pop()
    const positions = this.scrolling?.positions()
    // During a transition, a page may be left again before it has come back.
    if (left) left.positions ??= positions

    const key = keptKeyOf(route)
    if (key !== undefined) {
      this.kept.delete(key)
      this.kept.set(key, shown.slice(0, shown.map((frame) => !!frame.isKept).lastIndexOf(true) + 1))
      if (this.kept.size > this.max) this.kept.delete(this.kept.keys().next().value!)
    }
    this.shown.value = shown
    this.publish()
  }

  /** The frame that now shows inside another, or at the top. There is none inside a frame that is away. */
  shownIn(parent: Frame | undefined): Frame | undefined {
    return this.shown.value.filter((frame) => frame.parent === parent)[0]
  }

  /** For the browser: follows scrolling, and lets `dropKeptPages` reach it. Gives the function that ends this. */
  start(router: Router): () => void {
    const { droppers } = stateOf(router)
    const drop = (path?: string): void => {
      if (path === undefined) this.kept.clear()
      else this.kept.delete(keptKeyOf(access(router).match(path)) ?? '')
      this.publish()
    }
    droppers.push(drop)
    const scrolling = (this.scrolling = watchScrolling())
    return () => {
      droppers.splice(droppers.indexOf(drop), 1)
      scrolling.stop()
    }
  }

  private publish(): void {
    const held = new Set<Frame>()
    this.kept.forEach((frames) => frames.forEach((frame) => held.add(frame)))
    this.held.value = Array.from(held)
  }
}
